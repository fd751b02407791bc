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
        var tariffs = SoldTariffs(commodity, seller, today, data);
        var wanted = tariffs.FindAll(tariff => !form.Has("tariff") || tariff.Id == form["tariff"]);
        var (request, own) = forms.Read(commodity, today, data);
        var empty = new DeskOffer(commodity, form, own, tariffs, Proposal: null, Obstacles: []);
        if (wanted.Count == 0)
        {
            return empty with { Obstacles = [T("Desk.NoTariff")] };
        }

        if (request is null)
        {
            return empty with { Obstacles = OutsideSupplyArea(form, wanted, today, data) };
        }

        var comparison = Comparison.Of(request, data);
        var best = comparison.Offers.FirstOrDefault(offer => wanted.Contains(offer.Tariff));
        if (best is null)
        {
            return empty with { Obstacles = WhyExcluded(wanted, comparison) };
        }

        var measurements = own is { IsOverridden: false } ? own : null;
        var proposal = new Proposal(comparison, best, today, data) { Measurements = measurements };
        return empty with { Proposal = proposal };
    }

    private static List<Tariff> SoldTariffs(
        Commodity commodity,
        SellerOptions seller,
        LocalDate today,
        ReferenceData data
    )
    {
        var onOffer = data.Tariffs.Where(tariff => tariff.RetiredOn is null || tariff.RetiredOn > today);
        return [.. onOffer.Where(tariff => tariff.Commodity == commodity && seller.Sells(tariff))];
    }

    private static string[] WhyExcluded(List<Tariff> wanted, Comparison comparison)
    {
        var exclusions = comparison.Excluded.Where(excluded => wanted.Contains(excluded.Tariff));
        return [.. exclusions.Select(excluded => $"{excluded.Tariff.Name}: {Reasons.For(excluded)}")];
    }

    /// <summary>The postcode alone can end the call, so this does not wait for the consumption.</summary>
    private static string[] OutsideSupplyArea(Form form, List<Tariff> wanted, LocalDate today, ReferenceData data)
    {
        if (data.Charges.Locate(RequestForm.PostcodeOf(form)) is not { } place)
        {
            return [];
        }

        var start = today.FirstOfNextMonth();
        var areas = wanted.ConvertAll(tariff => (tariff.Name, tariff.SheetFor(start).Eligibility.States));
        var isSupplied = areas.Exists(area => area.States.Count == 0 || area.States.Contains(place.State));
        if (isSupplied)
        {
            return [];
        }

        return [.. areas.Select(area => $"{area.Name}: {Reasons.For(new OutsideSupplyArea(area.States))}")];
    }
}
