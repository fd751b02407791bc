using TariffCompare.Engine.Comparing;

namespace TariffCompare.Engine.Exploring;

internal static class SettledMarket
{
    /// <summary>
    /// What the household would be advised to have if prices settle, priced in that scenario: the best current offer,
    /// or its own contract. Null if that is the same as now.
    /// </summary>
    public static Offer? OtherWinner(Comparison comparison)
    {
        var request = comparison.Request with { Scenario = Scenario.Settle };
        var winner = WinnerOf(Comparison.Of(request, comparison.Household.Data));
        return winner?.Tariff.Id == WinnerOf(comparison)?.Tariff.Id ? null : winner;
    }

    private static Offer? WinnerOf(Comparison comparison) =>
        comparison.Advice.Action == AdviceAction.Stay ? comparison.With(Standing.Own).Single() : comparison.Advice.Best;
}
