using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

internal static class LastSeenOffers
{
    /// <summary>The listed offers that the household could have had, and that are too stale to take part.</summary>
    public static IEnumerable<Offer> Beside(Comparison comparison)
    {
        var request = comparison.Request;
        var data = comparison.Household.Data;
        bool IsStale(Tariff tariff) => tariff.Listing is not null && !data.Catalogue.IsCurrent(tariff, request.Start);

        var ids = data.Catalogue.Of(request.Commodity).Where(IsStale).Select(tariff => tariff.Id);
        return Comparison.Of(request with { Tariffs = [.. ids] }, data).With(Standing.LastSeen);
    }
}
