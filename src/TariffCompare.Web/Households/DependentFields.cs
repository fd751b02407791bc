using TariffCompare.Web.Households.Compare;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households;

/// <summary>Keeps a household's fields in step when one of them changes.</summary>
internal sealed class DependentFields
{
    private static readonly string[] OfOneCommodity =
    [
        "annualKwh",
        "networkArea",
        "profile",
        .. OptionFields.PackageFields,
        .. ConsumptionEstimate.Fields,
        .. ConsumptionForm.Fields,
        .. OwnContractForm.Fields,
    ];

    // What was typed for the commodity that is not showing, so that a look at the other one loses nothing.
    private readonly Form putAside = new();

    public void Follow(Form form, string changed)
    {
        if (changed == "commodity")
        {
            foreach (var name in OfOneCommodity)
            {
                (form[name], putAside[name]) = (putAside[name], form[name]);
            }

            RequestForm.SuggestDefaults(form);
        }
        else if (changed == "postcode")
        {
            form["networkArea"] = putAside["networkArea"] = "";
        }
        else if (changed == "annualKwh")
        {
            form["persons"] = form["floorArea"] = "";
        }
        else if (
            (ConsumptionEstimate.Fields.Contains(changed) || changed == ConsumptionForm.Source)
            && ConsumptionForm.SourceOf(form) == UsageSource.Estimate
            && ConsumptionEstimate.Of(form) is { } estimate
        )
        {
            form["annualKwh"] = Show.Typed(estimate.Kwh);
        }
    }
}
