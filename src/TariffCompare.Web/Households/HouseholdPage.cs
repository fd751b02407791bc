using Microsoft.AspNetCore.Components;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households;

/// <summary>A page about the household that its URL describes.</summary>
public abstract class HouseholdPage : UrlFormPage
{
    private DependentFields dependent = new();

    /// <summary>The snapshot that <see cref="Request"/> was checked against.</summary>
    protected ReferenceData Data { get; private set; } = null!;

    protected LocalDate Today { get; private set; }

    protected HouseholdInputs Inputs { get; private set; } = null!;

    /// <summary>Null while a field is wrong.</summary>
    protected ComparisonRequest? Request => Inputs.Request;

    /// <summary>On the whole market, and so the same on every page. Null while a field is wrong.</summary>
    protected Verdict? Verdict { get; private set; }

    [Inject]
    private protected Snapshots Snapshots { get; set; } = null!;

    [Inject]
    private Places Places { get; set; } = null!;

    [Inject]
    private IClock Clock { get; set; } = null!;

    protected override void SuggestDefaults()
    {
        // The form came from a link or the back button, so nothing put aside belongs to it.
        dependent = new DependentFields();
        RequestForm.SuggestDefaults(Form);
        CurrentContract.SuggestDefaults(Form);
        SolarField.ShowProfile(Form);
    }

    protected override void Follow(string changed) => dependent.Follow(Form, changed);

    protected sealed override void Update()
    {
        Data = Snapshots.Current;
        Today = Clock.Today();
        Inputs = new HouseholdInputs(Form, Today, Data, Places);
        Verdict = Request is null ? null : new Verdict(Form, Inputs, Today, Data);
        if (Verdict is not null)
        {
            Update(Verdict);
        }
    }

    /// <summary>Works out what the page shows for a valid request.</summary>
    protected abstract void Update(Verdict verdict);
}
