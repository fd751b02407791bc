namespace TariffCompare.Engine.Market;

/// <summary>All known index values. Immutable.</summary>
public sealed class MarketData
{
    private readonly Dictionary<IndexSeries, IndexHistory> histories;

    /// <summary>Of two values for one series and month, the later one counts.</summary>
    public MarketData(IEnumerable<IndexValue> values)
    {
        var bySeries = values.ToLookup(value => value.Series);
        histories = IndexSeries.All.ToDictionary(series => series, series => new IndexHistory([.. bySeries[series]]));
    }

    private IEnumerable<IndexValue> AllValues => histories.Values.SelectMany(history => history.Values);

    /// <summary>The series' values, oldest first.</summary>
    public IReadOnlyList<IndexValue> ValuesOf(IndexSeries series) => [.. HistoryOf(series).Values];

    public IndexValue? Newest(IndexSeries series) => HistoryOf(series).Newest;

    public IndexValue? Find(IndexSeries series, YearMonth month) => HistoryOf(series)[month];

    /// <summary>A copy in which <paramref name="values"/> lie over the known ones.</summary>
    public MarketData With(IEnumerable<IndexValue> values) => new(AllValues.Concat(values));

    internal IndexHistory HistoryOf(IndexSeries series) => histories[series];

    internal MarketData Until(YearMonth lastMonth) => new(AllValues.Where(value => value.Month <= lastMonth));
}
