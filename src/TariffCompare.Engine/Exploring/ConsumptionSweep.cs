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
        var own = comparison.Request.AnnualKwh;
        (TenthLess, TenthMore) = (At(Times(0.9m)), At(Times(1.1m)));

        var (least, most) = (Times(0.5m), Times(2.2m));
        var edges = household
            .Contracts()
            .SelectMany(
                contract => EdgesOf(contract.Sheet).Distinct(),
                (contract, edge) => (contract.Tariff, Below: edge - 1, From: edge)
            )
            .Where(edge => edge.Below >= least && edge.From <= most)
            .ToArray();
        var points = Enumerable
            .Range(5, 18)
            .Select(tenths => Times(tenths / 10m))
            .Concat(edges.SelectMany(edge => new[] { edge.Below, edge.From }))
            .Distinct()
            .ToDictionary(kwh => kwh, At);
        Points = [.. points.Values.OrderBy(point => point.Request.AnnualKwh)];
        Cliffs =
        [
            .. edges
                .Select(edge => CliffOf(edge.Tariff, points[edge.Below], points[edge.From], own))
                .OfType<Cliff>()
                .OrderBy(cliff => cliff.FromKwh),
        ];

        decimal Times(decimal factor) =>
            factor == 1 ? own : Math.Clamp(Rounding.ToPlaces(own * factor, 0), 1, RequestRules.MaxKwh);
    }

    /// <summary>In ascending order of consumption, with a point on each side of every cliff.</summary>
    public IReadOnlyList<Comparison> Points { get; }

    public Comparison TenthLess { get; }

    public Comparison TenthMore { get; }

    /// <summary>In ascending order of consumption.</summary>
    public IReadOnlyList<Cliff> Cliffs { get; }

    public static ConsumptionSweep Of(Comparison comparison) => new(comparison);

    /// <summary>The first whole kWh of each new set of terms.</summary>
    private static IEnumerable<decimal> EdgesOf(Sheet sheet) =>
        Enumerable.OfType<decimal>(
            (decimal?[])
                [
                    sheet.Eligibility.MinKwh,
                    sheet.Eligibility.MaxKwh + 1,
                    .. (sheet.Discount?.Tiers ?? []).SelectMany(tier => new[] { tier.FromKwh, tier.BelowKwh }),
                    .. sheet.BonusPackages.Select(package => package.CarWash?.HigherAboveKwh + 1),
                ]
        );

    private static Cliff? CliffOf(Tariff tariff, Comparison below, Comparison from, decimal own)
    {
        var kwh = from.Request.AnnualKwh;
        var isNear = Math.Abs(kwh - own) <= own * NearShare;
        return (below.Find(tariff.Id), from.Find(tariff.Id)) switch
        {
            (null, { } after) => new(after, kwh, CliffKind.Begins, 0, isNear),
            ({ } before, null) => new(before, kwh, CliffKind.Ends, 0, isNear),
            ({ } before, { } after) when after.CostAbove(before) is var jump && Math.Abs(jump) >= LeastJump => new(
                after,
                kwh,
                jump > 0 ? CliffKind.Dearer : CliffKind.Cheaper,
                Math.Abs(jump),
                isNear && Math.Abs(jump) >= before.CostAfterPerks / 100
            ),
            _ => null,
        };
    }

    private Comparison At(decimal kwh)
    {
        var request = household.Request;
        var months = request.MonthlyKwh?.ToDictionary(
            month => month.Key,
            month => Math.Min(month.Value * kwh / request.AnnualKwh, RequestRules.MaxKwh)
        );
        return new(
            new Household(request with { AnnualKwh = kwh, MonthlyKwh = months }, household.Data, household.Prices)
        );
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
/// <param name="DeservesWarning">Whether it lies within 15 % of the household's consumption and, if a jump, is 1 % of the cost or more.</param>
internal sealed record Cliff(Offer Offer, decimal FromKwh, CliffKind Kind, decimal Jump, bool DeservesWarning);
