namespace TariffCompare.Engine.Market;

/// <summary>The known values of one series, which may have gaps.</summary>
internal sealed class IndexHistory
{
    private const int ValuesOfUsualLevel = 36;

    private readonly IndexValue?[] byMonth;
    private readonly int first;

    /// <summary>Of two values for one month, the later one counts.</summary>
    public IndexHistory(IReadOnlyCollection<IndexValue> values)
    {
        if (values.Count == 0)
        {
            byMonth = [];
            return;
        }

        first = values.Min(value => value.Month.Ordinal());
        byMonth = new IndexValue?[values.Max(value => value.Month.Ordinal()) - first + 1];
        foreach (var value in values)
        {
            byMonth[value.Month.Ordinal() - first] = value;
        }

        UsualLevel = Statistics.Median(Values.TakeLast(ValuesOfUsualLevel).Select(value => value.Value));
    }

    public static IndexHistory Empty { get; } = new([]);

    /// <summary>The median of the newest 36 values.</summary>
    public decimal UsualLevel { get; }

    public IndexValue? Newest => byMonth.Length == 0 ? null : byMonth[^1];

    public IEnumerable<IndexValue> Values => byMonth.OfType<IndexValue>();

    public IndexValue? this[YearMonth month]
    {
        get
        {
            var place = month.Ordinal() - first;
            return place >= 0 && place < byMonth.Length ? byMonth[place] : null;
        }
    }
}
