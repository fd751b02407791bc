using TariffCompare.Files.Requests;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>Keeps a household's fields in step when one of them changes.</summary>
internal sealed class DependentFields
{
    private static readonly string[] OfOneCommodity =
    [
        RequestFields.AnnualKwh,
        RequestFields.NetworkArea,
        RequestFields.Profile,
        SolarField.Name,
        RequestFields.QuarterHourMetering,
        .. OptionChoices.PackageFields,
        .. ConsumptionEstimate.Fields,
        .. ConsumptionForm.Fields,
        .. CurrentContract.Fields,
        .. ListFields.Filters,
        ListFields.Shown,
        PickFields.Picked,
    ];

    // What was typed for the commodity that is not showing, so that a look at the other one loses nothing.
    private readonly Form putAside = new();

    public void Follow(Form form, string changed)
    {
        var changesOwnPrices = changed != CurrentContract.Confirmed && CurrentContract.Fields.Contains(changed);
        if (changesOwnPrices)
        {
            form[CurrentContract.Confirmed] = "";
        }
        else if (changed is PickFields.Picked or PickFields.AddTo)
        {
            PickFields.Follow(form);
        }
        else if (changed == RequestFields.Commodity)
        {
            SwapCommodity(form);
        }
        else if (changed == SolarField.Name)
        {
            SolarField.SetProfile(form);
        }
        else if (changed == RequestFields.Postcode)
        {
            form[RequestFields.NetworkArea] = "";
            putAside[RequestFields.NetworkArea] = "";
        }
        else if (changed == RequestFields.AnnualKwh)
        {
            form[ConsumptionEstimate.FloorArea] = "";
            form[ConsumptionEstimate.Persons] = "";
        }
        else if (changed == ConsumptionForm.Source || ConsumptionEstimate.Fields.Contains(changed))
        {
            TakeEstimate(form);
        }
    }

    private static void TakeEstimate(Form form)
    {
        if (ConsumptionForm.SourceOf(form) == UsageSource.Estimate && ConsumptionEstimate.Of(form) is { } estimate)
        {
            form[RequestFields.AnnualKwh] = Show.Typed(estimate.Kwh);
        }
    }

    private void SwapCommodity(Form form)
    {
        foreach (var name in OfOneCommodity)
        {
            (form[name], putAside[name]) = (putAside[name], form[name]);
        }

        RequestForm.SuggestDefaults(form);
    }
}
