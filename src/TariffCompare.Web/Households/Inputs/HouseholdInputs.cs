using TariffCompare.Files.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>All that a household's form says. A field that is wrong has its message in the form.</summary>
public sealed class HouseholdInputs
{
    internal HouseholdInputs(Form form, LocalDate today, ReferenceData data, Places places)
    {
        Place = PlaceField.Read(form, places);
        var conversion = UsageUnit.ConvertYearlyFigure(form);
        Measurements = ConsumptionForm.Apply(form, today, data);
        IsRough = conversion is { IsRough: true } && UsageUnit.YearlyCubicMetres(form) is not null;

        var household = RequestForm.Read(form, Measurements?.Year, today, data, readsOwnPrices: false);
        IsEstimated = household is not null && ConsumptionEstimate.Of(Form.Of(form.Texts))?.Kwh == household.AnnualKwh;
        Contract = new CurrentContract(form, household, data);
        Request = household is not null && form.IsValid ? Contract.AddTo(household) : null;
    }

    /// <summary>Null while a field is wrong.</summary>
    public ComparisonRequest? Request { get; }

    /// <summary>Null if the household has none, or one of their fields is wrong.</summary>
    public OwnConsumption? Measurements { get; }

    /// <summary>Whether the yearly figure was typed in cubic metres, and converted without the bill's factor.</summary>
    public bool IsRough { get; }

    /// <summary>Whether the yearly figure comes from the rule of thumb.</summary>
    public bool IsEstimated { get; }

    internal CurrentContract Contract { get; }

    /// <summary>Null while the postcode is wrong, or has no name.</summary>
    internal Place? Place { get; }
}
