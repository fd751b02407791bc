using Microsoft.AspNetCore.Components;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households;

/// <summary>A page about the household that its URL describes.</summary>
public abstract class HouseholdPage : UrlFormPage
{
    private DependentFields dependent = new();

    /// <summary>The snapshot that <see cref="Request"/> was checked against.</summary>
    protected ReferenceData Data { get; private set; } = null!;

    protected LocalDate Today { get; private set; }

    /// <summary>Null if the household has none, or one of their fields is wrong.</summary>
    protected OwnConsumption? Measurements { get; private set; }

    /// <summary>Null while a field is wrong.</summary>
    protected ComparisonRequest? Request { get; private set; }

    [Inject]
    private protected Snapshots Snapshots { get; set; } = null!;

    [Inject]
    private IClock Clock { get; set; } = null!;

    protected override void SuggestDefaults()
    {
        // The form came from a link or the back button, so nothing put aside belongs to it.
        dependent = new DependentFields();
        RequestForm.SuggestDefaults(Form);
    }

    protected sealed override void Follow(string changed) => dependent.Follow(Form, changed);

    protected sealed override void Update()
    {
        Data = Snapshots.Current;
        Today = Clock.Today();
        Measurements = ConsumptionForm.Apply(Form, Today, Data);
        Request = RequestForm.Read(Form, Measurements?.Year, Today, Data);
        if (Request is not null)
        {
            Update(Request);
        }
    }

    /// <summary>Works out what the page shows for a valid request.</summary>
    protected abstract void Update(ComparisonRequest request);
}
