using TariffCompare.Engine.Comparing;

namespace TariffCompare.Engine.Exploring;

internal static class SettledMarket
{
    /// <summary>The best current offer if prices settle, priced in that scenario; null if it is the same as now.</summary>
    public static Offer? OtherWinner(Comparison comparison)
    {
        var request = comparison.Request with { Scenario = Scenario.Settle };
        var winner = Comparison.Of(request, comparison.Household.Data).Advice.Best;
        return winner?.Tariff.Id == comparison.Advice.Best?.Tariff.Id ? null : winner;
    }
}
