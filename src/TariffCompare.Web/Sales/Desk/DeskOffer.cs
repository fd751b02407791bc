using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>One commodity at the desk.</summary>
/// <param name="Tariffs">Those that the seller sells.</param>
/// <param name="Proposal">Null until there is something to quote.</param>
/// <param name="Obstacles">Why the customer cannot have the seller's tariffs, in words.</param>
public sealed record DeskOffer(
    Commodity Commodity,
    Form Form,
    OwnConsumption? Measurements,
    IReadOnlyList<Tariff> Tariffs,
    Proposal? Proposal,
    IReadOnlyList<string> Obstacles
)
{
    /// <summary>The field in which the seller must vouch for the terms; null if the tariff is confirmed.</summary>
    public string? TermsField =>
        Proposal?.Offer is { Confirmed: false } offer
            ? $"{DeskForms.TermsHoldPrefix}{offer.Tariff.Id}-{offer.Sheet.ValidFrom:uuuuMMdd}"
            : null;

    internal static DeskOffer For(
        Commodity commodity,
        DeskForms forms,
        SellerOptions seller,
        LocalDate today,
        ReferenceData data
    )
    {
        var form = forms[commodity];
        List<Tariff> tariffs =
        [
            .. data.Tariffs.Where(tariff =>
                tariff.Commodity == commodity && seller.Sells(tariff) && !(tariff.RetiredOn <= today)
            ),
        ];
        var wanted = tariffs.FindAll(tariff => !form.Has("tariff") || tariff.Id == form["tariff"]);
        var (request, own) = forms.Read(commodity, today, data);
        if (wanted.Count == 0 || request is null)
        {
            return new(
                commodity,
                form,
                own,
                tariffs,
                null,
                wanted.Count == 0 ? [T("Desk.NoTariff")] : OutsideSupplyArea(form, wanted, today, data)
            );
        }

        var comparison = Comparison.Of(request, data);
        var measurements = own is { IsOverridden: false } ? own : null;
        return comparison.Offers.FirstOrDefault(offer => wanted.Contains(offer.Tariff)) is { } best
            ? new(commodity, form, own, tariffs, new(comparison, best, today, data) { Measurements = measurements }, [])
            : new(
                commodity,
                form,
                own,
                tariffs,
                null,
                [
                    .. comparison
                        .Excluded.Where(excluded => wanted.Contains(excluded.Tariff))
                        .Select(excluded => $"{excluded.Tariff.Name}: {Reasons.For(excluded)}"),
                ]
            );
    }

    /// <summary>The postcode alone can end the call, so this does not wait for the consumption.</summary>
    private static string[] OutsideSupplyArea(Form form, List<Tariff> wanted, LocalDate today, ReferenceData data)
    {
        var areas = wanted.ConvertAll(tariff =>
            (tariff.Name, tariff.SheetFor(today.FirstOfNextMonth()).Eligibility.States)
        );
        return
            data.Charges.Locate(RequestForm.PostcodeOf(form)) is { } place
            && areas.TrueForAll(area => area.States.Count > 0 && !area.States.Contains(place.State))
            ? [.. areas.Select(area => $"{area.Name}: {Reasons.For(new OutsideSupplyArea(area.States))}")]
            : [];
    }
}
