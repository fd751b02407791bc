using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>The one rule by which all tariffs are ranked: by the gross total less perks, then by id.</summary>
internal static class RankRule
{
    public static int Compare(Offer one, Offer other) =>
        Compare(one.CostAfterPerks, one.Tariff, other.CostAfterPerks, other.Tariff);

    /// <summary>Negative if the first tariff ranks before the other at these costs.</summary>
    public static int Compare(decimal cost, Tariff tariff, decimal otherCost, Tariff other)
    {
        var byCost = cost.CompareTo(otherCost);
        return byCost != 0 ? byCost : string.CompareOrdinal(tariff.Id, other.Id);
    }
}
