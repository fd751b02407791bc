namespace TariffCompare.Web.Api;

/// <summary>What is uncertain about all of a comparison's offers alike.</summary>
internal static class ApiWarnings
{
    public static IEnumerable<string> Of(Comparison comparison, LocalDate today)
    {
        if (comparison.Household.IsInKleinwalsertal)
        {
            yield return Reasons.For(new InKleinwalsertal());
            yield break;
        }

        if (Reasons.ForAge(comparison.Advice.MarketDate, today) is { } age)
        {
            yield return age;
        }

        if (Reasons.ForOwnPrice(comparison.Request) is { } doubt)
        {
            yield return doubt;
        }

        foreach (var caveat in comparison.Caveats)
        {
            yield return T($"Reasons.Caveat.{caveat}");
        }

        if (comparison.Offers.Any(offer => offer.Tariff.Listing is not null))
        {
            yield return T("Api.BonusesMissing");
        }

        yield return T("Api.NotComputed");
    }
}
