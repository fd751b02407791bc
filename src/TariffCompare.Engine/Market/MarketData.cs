namespace TariffCompare.Engine.Market;

/// <summary>All known index values. Immutable.</summary>
public sealed class MarketData
{
    private readonly Dictionary<IndexSeries, IndexHistory> histories;

    /// <summary>Of two values for one series and month, the later one counts.</summary>
    public MarketData(IEnumerable<IndexValue> values)
        : this(values, IndexSeries.All) { }

    internal MarketData(IEnumerable<IndexValue> values, IReadOnlyList<IndexSeries> series)
    {
        Series = series;
        var bySeries = values.ToLookup(value => value.Series);
        histories = series.ToDictionary(each => each, each => new IndexHistory([.. bySeries[each]]));
    }

    /// <summary>The built-in series, then those that were added.</summary>
    public IReadOnlyList<IndexSeries> Series { get; }

    private IEnumerable<IndexValue> AllValues => histories.Values.SelectMany(history => history.Values);

    /// <summary>The series' values, oldest first.</summary>
    public IReadOnlyList<IndexValue> ValuesOf(IndexSeries series) => [.. HistoryOf(series).Values];

    public IndexValue? Newest(IndexSeries series) => HistoryOf(series).Newest;

    public IndexValue? Find(IndexSeries series, YearMonth month) => HistoryOf(series)[month];

    /// <summary>A copy in which <paramref name="values"/> lie over the known ones.</summary>
    public MarketData With(IEnumerable<IndexValue> values) => new(AllValues.Concat(values), Series);

    internal IndexSeries? FindSeries(string id) => Series.FirstOrDefault(series => series.Id == id);

    internal IndexHistory HistoryOf(IndexSeries series) => histories.GetValueOrDefault(series, IndexHistory.Empty);

    internal MarketData Until(YearMonth lastMonth) => new(AllValues.Where(value => value.Month <= lastMonth), Series);
}
