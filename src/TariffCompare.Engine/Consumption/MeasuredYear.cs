namespace TariffCompare.Engine.Consumption;

/// <summary>A year's consumption worked out from measurements. The load profile fills what they leave open.</summary>
public sealed class MeasuredYear
{
    internal const decimal LeastCoverage = 0.0001m;

    // A month this complete needs no help from the same month of an earlier year.
    private const decimal NearlyWhole = 0.9m;

    // Readings further apart say nothing about single months.
    private const int LongestSpanForMonths = 35;

    private readonly DayWeights weights;
    private readonly decimal kwhPerWeight;

    private MeasuredYear(IReadOnlyList<MeasuredMonth> measured, DayWeights weights)
    {
        (this.weights, Measured) = (weights, [.. measured.OrderBy(month => month.Month)]);
        var year = Enumerable
            .Range(-11, 12)
            .Select(back => StandIn(Measured[^1].Month.Plus(back)))
            .OrderBy(month => month.Month)
            .ToList();
        var (measuredWeight, yearWeight) = (
            year.Sum(month => month.Coverage * WeightOf(month.Month)),
            year.Sum(month => WeightOf(month.Month))
        );
        kwhPerWeight = year.Sum(month => month.Kwh) / measuredWeight;

        var total = year.Sum(Filled);
        Months =
        [
            .. year.Select(month => new FilledMonth(
                month.Month,
                month.Kwh,
                month.Coverage,
                Filled(month),
                total * WeightOf(month.Month) / yearWeight
            )),
        ];
        (YearlyKwh, MeasuredShare) = (Rounding.ToPlaces(total, 0), measuredWeight / yearWeight);
    }

    private MeasuredYear(MeasuredSpan span, DayWeights weights)
    {
        this.weights = weights;
        var share = (decimal)(
            weights.Sum(span.Days.Start, span.Days.End) / weights.Sum(YearBefore(span.Days.End), span.Days.End)
        );
        (YearlyKwh, MeasuredShare) = (Rounding.ToPlaces(span.Kwh / share, 0), Math.Min(share, 1));
    }

    /// <summary>The days that a measurement may cover.</summary>
    public static DateInterval Days { get; } = new(new(2019, 1, 1), new(2040, 12, 31));

    /// <summary>In whole kWh.</summary>
    public decimal YearlyKwh { get; }

    /// <summary>How much of a year's consumption was measured, by the load profile: 1 if nothing was filled.</summary>
    public decimal MeasuredShare { get; }

    /// <summary>Whether more than half a percent of the year was filled.</summary>
    public bool IsScaled => MeasuredShare < 0.995m;

    /// <summary>Every measured month, oldest first; empty if the measurements are too coarse for months.</summary>
    public IReadOnlyList<MeasuredMonth> Measured { get; } = [];

    /// <summary>The twelve calendar months that make up the year, each at its newest; empty if <see cref="Measured"/> is.</summary>
    public IReadOnlyList<FilledMonth> Months { get; } = [];

    /// <exception cref="ArgumentException">There is no month, or one is repeated, outside <see cref="Days"/>, negative or without coverage.</exception>
    public static MeasuredYear Of(
        IReadOnlyList<MeasuredMonth> months,
        LoadProfile profile,
        State state,
        ProfileData profiles
    ) =>
        months.Count > 0
        && months.All(month =>
            Days.Contains(month.Month.ToDateInterval()) && month is { Kwh: >= 0, Coverage: >= LeastCoverage and <= 1 }
        )
        && months.CountBy(month => month.Month).All(month => month.Value == 1)
            ? new(months, profiles.WeightsOf(profile, state))
            : throw new ArgumentException(
                "Each month must be given once, within the known days, with some coverage and no negative energy.",
                nameof(months)
            );

    /// <summary>The newest spans that make up a year count. Spans of about a month or less also give months.</summary>
    /// <param name="spans">Oldest first, each starting on the day after the one before.</param>
    /// <exception cref="ArgumentException">There is no span, or one is out of line, outside <see cref="Days"/> or negative.</exception>
    internal static MeasuredYear Of(
        IReadOnlyList<MeasuredSpan> spans,
        LoadProfile profile,
        State state,
        ProfileData profiles
    )
    {
        if (
            spans.Count == 0
            || spans.Any(span => !Days.Contains(span.Days) || span.Kwh < 0)
            || spans.Zip(spans.Skip(1)).Any(pair => pair.First.Days.End.PlusDays(1) != pair.Second.Days.Start)
        )
        {
            throw new ArgumentException(
                "The spans must follow each other, within the known days and with no negative energy.",
                nameof(spans)
            );
        }

        var (weights, lastDay) = (profiles.WeightsOf(profile, state), spans[^1].Days.End);
        var newest = spans.Where(span => span.Days.End >= YearBefore(lastDay)).ToList();
        return spans.Count > 1 && newest.TrueForAll(span => span.Days.Length <= LongestSpanForMonths)
            ? new(
                ByMonth(spans.Reverse().TakeWhile(span => span.Days.Length <= LongestSpanForMonths), weights),
                weights
            )
            : new(new MeasuredSpan(new(newest[0].Days.Start, lastDay), newest.Sum(span => span.Kwh)), weights);
    }

    /// <summary>A measured month with its gaps filled; null for any other.</summary>
    internal decimal? FilledKwhOf(YearMonth month) =>
        Measured.FirstOrDefault(each => each.Month == month) is { } found ? Filled(found) : null;

    private static LocalDate YearBefore(LocalDate lastDay) => lastDay.PlusDays(1).PlusYears(-1);

    private static List<MeasuredMonth> ByMonth(IEnumerable<MeasuredSpan> spans, DayWeights weights) =>
        [
            .. spans
                .Select(span => (span.Kwh, Period: new BillingPeriod(span.Days.Start, span.Days)))
                .SelectMany(span =>
                    span.Period.Slices.Zip(ConsumptionSplit.OfTotal(span.Kwh, span.Period, weights), (slice, kwh) =>
                        (slice.Month, slice.Days, Kwh: kwh)
                    )
                )
                .GroupBy(
                    part => part.Month,
                    (month, parts) =>
                        new MeasuredMonth(
                            month,
                            parts.Sum(part => part.Kwh),
                            (decimal)parts.Sum(part => part.Days) / month.ToDateInterval().Length
                        )
                ),
        ];

    /// <summary>The measurement that stands for a calendar month. A year from mid-March has two halves of March, which are joined.</summary>
    private MeasuredMonth StandIn(YearMonth month)
    {
        var alike = Measured.Where(each => each.Month.Month == month.Month).ToList();
        var coverage = alike.Sum(each => each.Coverage);
        return alike.FindLast(each => each.Coverage >= NearlyWhole)
            ?? new(
                month,
                alike.Sum(each => each.Kwh) / Math.Max(coverage, 1),
                Math.Min(Rounding.ToPlaces(coverage, 12), 1)
            );
    }

    private decimal Filled(MeasuredMonth month) =>
        month.Kwh + (kwhPerWeight * WeightOf(month.Month) * (1 - month.Coverage));

    private decimal WeightOf(YearMonth month) =>
        (decimal)weights.Sum(month.OnDayOfMonth(1), month.ToDateInterval().End);
}
