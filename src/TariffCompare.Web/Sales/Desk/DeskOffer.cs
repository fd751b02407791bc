using TariffCompare.Engine.Charges;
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
    /// <summary>The field in which the seller must vouch for the terms; null if the tariff is current.</summary>
    public string? TermsField =>
        Proposal?.Offer is { Standing: Standing.LastSeen } offer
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

        // Named, the seller's listed offers are priced even when they are stale.
        var comparison = Comparison.Of(request with { Tariffs = wanted.ConvertAll(tariff => tariff.Id) }, data);
        var best = comparison.Offers.Where(offer => !offer.IsOwnContract).MinBy(Staleness);
        if (best is null)
        {
            return empty with { Obstacles = WhyExcluded(wanted, comparison) };
        }

        var measurements = own is { IsOverridden: false } ? own : null;
        var proposal = new Proposal(comparison, best, seller, today, data) { Measurements = measurements };
        return empty with { Proposal = proposal };
    }

    // An old price from a list looks cheapest just because it is old; an old sheet's formula at least moves with the
    // market.
    private static (bool IsStale, bool IsListed) Staleness(Offer offer)
    {
        var isStale = offer.Standing == Standing.LastSeen;
        return (isStale, isStale && offer.Tariff.Listing is not null);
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
        var obstacles = wanted.ConvertAll(tariff => ObstacleAt(place, tariff, start));
        if (obstacles.Contains(null))
        {
            return [];
        }

        return [.. wanted.Zip(obstacles, (tariff, obstacle) => $"{tariff.Name}: {Reasons.For(obstacle!)}")];
    }

    private static Obstacle? ObstacleAt(PostcodeRange place, Tariff tariff, LocalDate start)
    {
        var who = tariff.SheetFor(start).Eligibility;
        if (who.States.Count > 0 && !who.States.Contains(place.State))
        {
            return new OutsideSupplyArea(who.States);
        }

        return place.AreasFor(tariff.Commodity).Any(who.IsSoldIn) ? null : new OutsideNetworkAreas(who.Areas!);
    }
}
