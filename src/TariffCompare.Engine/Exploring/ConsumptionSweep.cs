using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

/// <summary>One household at other consumptions, from half of its own to a little over twice.</summary>
internal sealed class ConsumptionSweep
{
    private const decimal NearShare = 0.15m;

    // Below this, a step is rounding or the price of the one kWh between its two sides.
    private const decimal LeastJump = 2;

    private readonly Household household;

    private ConsumptionSweep(Comparison comparison)
    {
        household = comparison.Household;
        TenthLess = At(Times(0.9m));
        TenthMore = At(Times(1.1m));

        var edges = EdgesBetween(Times(0.5m), Times(2.2m));
        var evenSteps = Enumerable.Range(5, 18).Select(tenths => Times(tenths / 10m));
        var besideEdges = edges.SelectMany(edge => new[] { edge.Below, edge.From });
        var points = evenSteps.Concat(besideEdges).Distinct().ToDictionary(kwh => kwh, At);
        Points = [.. points.Values.OrderBy(point => point.Request.AnnualKwh)];

        var cliffs = edges.Select(edge => CliffOf(edge.Tariff, points[edge.Below], points[edge.From]));
        Cliffs = [.. cliffs.OfType<Cliff>().OrderBy(cliff => cliff.FromKwh)];
    }

    /// <summary>In ascending order of consumption, with a point on each side of every cliff.</summary>
    public IReadOnlyList<Comparison> Points { get; }

    public Comparison TenthLess { get; }

    public Comparison TenthMore { get; }

    /// <summary>In ascending order of consumption.</summary>
    public IReadOnlyList<Cliff> Cliffs { get; }

    private decimal OwnKwh => household.Request.AnnualKwh;

    public static ConsumptionSweep Of(Comparison comparison) => new(comparison);

    /// <summary>The first whole kWh of each new set of terms.</summary>
    private static IEnumerable<decimal> EdgesOf(Sheet sheet)
    {
        var tiers = sheet.Discount?.Tiers ?? [];
        decimal?[] edges =
        [
            sheet.Eligibility.MinKwh,
            sheet.Eligibility.MaxKwh + 1,
            .. tiers.SelectMany(tier => new[] { tier.FromKwh, tier.BelowKwh }),
            .. sheet.BonusPackages.Select(package => package.CarWash?.HigherAboveKwh + 1),
        ];
        return edges.OfType<decimal>().Distinct();
    }

    private List<Edge> EdgesBetween(decimal least, decimal most)
    {
        var edges = Shortlist
            .For(household)
            .SelectMany(contract => EdgesOf(contract.Sheet), (contract, from) => new Edge(contract.Tariff, from));
        return [.. edges.Where(edge => edge.Below >= least && edge.From <= most)];
    }

    private Cliff? CliffOf(Tariff tariff, Comparison below, Comparison from)
    {
        var kwh = from.Request.AnnualKwh;
        var isNear = Math.Abs(kwh - OwnKwh) <= OwnKwh * NearShare;
        var before = below.Find(tariff.Id);
        var after = from.Find(tariff.Id);
        if (before is null)
        {
            return after is null ? null : new Cliff(after, kwh, CliffKind.Begins, Jump: 0, isNear);
        }

        if (after is null)
        {
            return new Cliff(before, kwh, CliffKind.Ends, Jump: 0, isNear);
        }

        var rise = after.CostAbove(before);
        var jump = Math.Abs(rise);
        if (jump < LeastJump)
        {
            return null;
        }

        var isFelt = jump >= before.CostAfterPerks / 100;
        return new Cliff(after, kwh, rise > 0 ? CliffKind.Dearer : CliffKind.Cheaper, jump, isNear && isFelt);
    }

    private decimal Times(decimal factor) =>
        factor == 1 ? OwnKwh : Math.Clamp(Rounding.ToPlaces(OwnKwh * factor, 0), 1, RequestRules.MaxKwh);

    private Comparison At(decimal kwh)
    {
        var months = household.Request.MonthlyKwh?.ToDictionary(
            month => month.Key,
            month => Math.Min(month.Value * kwh / OwnKwh, RequestRules.MaxKwh)
        );
        var request = household.Request with { AnnualKwh = kwh, MonthlyKwh = months };
        return Comparison.Of(new Household(request, household.Data, household.Market));
    }

    private sealed record Edge(Tariff Tariff, decimal From)
    {
        public decimal Below => From - 1;
    }
}

internal enum CliffKind
{
    /// <summary>The tariff can only be had from here on.</summary>
    Begins,

    /// <summary>The tariff cannot be had from here on.</summary>
    Ends,
    Dearer,
    Cheaper,
}

/// <summary>A declared consumption at which one more kWh changes a tariff's terms.</summary>
/// <param name="Offer">The tariff as priced right beside the cliff.</param>
/// <param name="Jump">By how many euros the cost after perks rises or falls.</param>
/// <param name="DeservesWarning">
/// Whether it lies within 15 % of the household's consumption and, if a jump, is 1 % of the cost or more.
/// </param>
internal sealed record Cliff(Offer Offer, decimal FromKwh, CliffKind Kind, decimal Jump, bool DeservesWarning);
