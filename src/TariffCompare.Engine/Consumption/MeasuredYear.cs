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
        this.weights = weights;
        Measured = [.. measured.OrderBy(month => month.Month)];

        var newest = Measured[^1].Month;
        var year = Enumerable
            .Range(-11, 12)
            .Select(back => StandIn(newest.Plus(back)))
            .OrderBy(month => month.Month)
            .ToList();
        var measuredWeight = year.Sum(month => month.Coverage * WeightOf(month.Month));
        var yearWeight = year.Sum(month => WeightOf(month.Month));
        kwhPerWeight = year.Sum(month => month.Kwh) / measuredWeight;

        var total = year.Sum(Filled);
        Months = year.ConvertAll(month =>
        {
            var byProfile = total * WeightOf(month.Month) / yearWeight;
            return new FilledMonth(month.Month, month.Kwh, month.Coverage, Filled(month), byProfile);
        });
        YearlyKwh = Rounding.ToPlaces(total, 0);
        MeasuredShare = measuredWeight / yearWeight;
    }

    private MeasuredYear(MeasuredSpan span, DayWeights weights)
    {
        this.weights = weights;
        var lastDay = span.Days.End;
        var share = (decimal)(weights.Sum(span.Days.Start, lastDay) / weights.Sum(YearBefore(lastDay), lastDay));
        YearlyKwh = Rounding.ToPlaces(span.Kwh / share, 0);
        MeasuredShare = Math.Min(share, 1);
    }

    /// <summary>The days that a measurement may cover.</summary>
    public static DateInterval Days { get; } = new(new LocalDate(2019, 1, 1), new LocalDate(2040, 12, 31));

    /// <summary>In whole kWh.</summary>
    public decimal YearlyKwh { get; }

    /// <summary>How much of a year's consumption was measured, by the load profile: 1 if nothing was filled.</summary>
    public decimal MeasuredShare { get; }

    /// <summary>Whether more than half a percent of the year was filled.</summary>
    public bool IsScaled => MeasuredShare < 0.995m;

    /// <summary>Every measured month, oldest first; empty if the measurements are too coarse for months.</summary>
    public IReadOnlyList<MeasuredMonth> Measured { get; } = [];

    /// <summary>
    /// The twelve calendar months that make up the year, each at its newest; empty if <see cref="Measured"/> is.
    /// </summary>
    public IReadOnlyList<FilledMonth> Months { get; } = [];

    /// <exception cref="ArgumentException">
    /// There is no month, or one is repeated, outside <see cref="Days"/>, negative or without coverage.
    /// </exception>
    public static MeasuredYear Of(
        IReadOnlyList<MeasuredMonth> months,
        LoadProfile profile,
        State state,
        ProfileData profiles
    )
    {
        var isEachOnce = months.DistinctBy(month => month.Month).Count() == months.Count;
        if (months.Count == 0 || !isEachOnce || !months.All(IsUsable))
        {
            throw new ArgumentException(
                "Each month must be given once, within the known days, with some coverage and no negative energy.",
                nameof(months)
            );
        }

        return new MeasuredYear(months, profiles.WeightsOf(profile, state));
    }

    /// <summary>The newest spans that make up a year count. Spans of about a month or less also give months.</summary>
    /// <param name="spans">Oldest first, each starting on the day after the one before.</param>
    /// <exception cref="ArgumentException">
    /// There is no span, or one is out of line, outside <see cref="Days"/> or negative.
    /// </exception>
    internal static MeasuredYear Of(
        IReadOnlyList<MeasuredSpan> spans,
        LoadProfile profile,
        State state,
        ProfileData profiles
    )
    {
        var isEachUsable = spans.All(span => Days.Contains(span.Days) && span.Kwh >= 0);
        var isInLine = spans.Zip(spans.Skip(1)).All(pair => pair.First.Days.End.PlusDays(1) == pair.Second.Days.Start);
        if (spans.Count == 0 || !isEachUsable || !isInLine)
        {
            throw new ArgumentException(
                "The spans must follow each other, within the known days and with no negative energy.",
                nameof(spans)
            );
        }

        var weights = profiles.WeightsOf(profile, state);
        var lastDay = spans[^1].Days.End;
        var newest = spans.Where(span => span.Days.End >= YearBefore(lastDay)).ToList();
        if (spans.Count > 1 && newest.TrueForAll(TellsOfAMonth))
        {
            return new MeasuredYear(ByMonth(spans.Reverse().TakeWhile(TellsOfAMonth), weights), weights);
        }

        var days = new DateInterval(newest[0].Days.Start, lastDay);
        return new MeasuredYear(new MeasuredSpan(days, newest.Sum(span => span.Kwh)), weights);
    }

    /// <summary>A measured month with its gaps filled; null for any other.</summary>
    internal decimal? FilledKwhOf(YearMonth month) =>
        Measured.FirstOrDefault(each => each.Month == month) is { } found ? Filled(found) : null;

    private static LocalDate YearBefore(LocalDate lastDay) => lastDay.PlusDays(1).PlusYears(-1);

    private static bool IsUsable(MeasuredMonth month) =>
        Days.Contains(month.Month.ToDateInterval()) && month is { Kwh: >= 0, Coverage: >= LeastCoverage and <= 1 };

    private static bool TellsOfAMonth(MeasuredSpan span) => span.Days.Length <= LongestSpanForMonths;

    private static List<MeasuredMonth> ByMonth(IEnumerable<MeasuredSpan> spans, DayWeights weights)
    {
        List<MeasuredMonth> months = [];
        foreach (var parts in spans.SelectMany(span => SlicesOf(span, weights)).GroupBy(part => part.Slice.Month))
        {
            var coverage = (decimal)parts.Sum(part => part.Slice.Days) / parts.Key.ToDateInterval().Length;
            months.Add(new MeasuredMonth(parts.Key, parts.Sum(part => part.Kwh), coverage));
        }

        return months;
    }

    private static IEnumerable<(Slice Slice, decimal Kwh)> SlicesOf(MeasuredSpan span, DayWeights weights)
    {
        var period = new BillingPeriod(span.Days.Start, span.Days);
        return period.Slices.Zip(ConsumptionSplit.OfTotal(span.Kwh, period, weights));
    }

    /// <summary>
    /// The measurement that stands for a calendar month. A year from mid-March has two halves of March, which are
    /// joined.
    /// </summary>
    private MeasuredMonth StandIn(YearMonth month)
    {
        var alike = Measured.Where(each => each.Month.Month == month.Month).ToList();
        if (alike.FindLast(each => each.Coverage >= NearlyWhole) is { } newestWhole)
        {
            return newestWhole;
        }

        var coverage = alike.Sum(each => each.Coverage);
        var kwh = alike.Sum(each => each.Kwh) / Math.Max(coverage, 1);
        return new MeasuredMonth(month, kwh, Math.Min(Rounding.ToPlaces(coverage, 12), 1));
    }

    private decimal Filled(MeasuredMonth month) =>
        month.Kwh + (kwhPerWeight * WeightOf(month.Month) * (1 - month.Coverage));

    private decimal WeightOf(YearMonth month) =>
        (decimal)weights.Sum(month.OnDayOfMonth(1), month.ToDateInterval().End);
}
