namespace TariffCompare.Engine.Market;

public enum IndexUnit
{
    EurPerMwh,
    Points,
    CtPerKwh,
}

/// <summary>A monthly series that tariffs refer to. Two with the same id are the same series.</summary>
public sealed class IndexSeries : IEquatable<IndexSeries>
{
    private IndexSeries(string id, IndexUnit unit, AddedSeries? added = null)
    {
        Id = id;
        Unit = unit;
        Added = added;
    }

    public static IndexSeries Cegh4Day { get; } = new("cegh-4day", IndexUnit.EurPerMwh);

    public static IndexSeries CeghMonth { get; } = new("cegh-month", IndexUnit.EurPerMwh);

    public static IndexSeries Egix { get; } = new("egix", IndexUnit.EurPerMwh);

    public static IndexSeries EpexAtBase { get; } = new("epex-at-base", IndexUnit.EurPerMwh);

    public static IndexSeries Oegpi { get; } = new("oegpi-2019-ma12", IndexUnit.Points);

    public static IndexSeries Vpi2020 { get; } = new("vpi-2020", IndexUnit.Points);

    public static IndexSeries Vpi2015 { get; } = new("vpi-2015", IndexUnit.Points);

    public static IndexSeries GrazKlassik { get; } = new("graz-klassik", IndexUnit.CtPerKwh);

    /// <summary>The built-in series; <see cref="MarketData.Series"/> also has those that were added.</summary>
    public static IReadOnlyList<IndexSeries> All { get; } =
    [Cegh4Day, CeghMonth, Egix, EpexAtBase, Oegpi, Vpi2020, Vpi2015, GrazKlassik];

    /// <summary>The months that a value may be given for.</summary>
    internal static (YearMonth First, YearMonth Last) MonthRange { get; } = (new(1990, 1), new(2050, 12));

    public string Id { get; }

    public IndexUnit Unit { get; }

    /// <summary>The least value accepted. Only the electricity spot price may be zero or negative.</summary>
    public decimal Minimum => this == EpexAtBase ? -Maximum : 0.01m;

    /// <summary>The greatest value accepted: far above any market, and low enough that no bill overflows.</summary>
    public decimal Maximum { get; } = 100_000;

    /// <summary>Whether the forecasts of other series follow this one.</summary>
    internal bool IsLead => this == Cegh4Day || this == EpexAtBase;

    /// <summary>Null for the consumer price indices.</summary>
    internal Commodity? Commodity
    {
        get
        {
            if (this == Vpi2020 || this == Vpi2015)
            {
                return null;
            }

            return Added?.Commodity ?? (this == EpexAtBase ? Engine.Commodity.Electricity : Engine.Commodity.Gas);
        }
    }

    /// <summary>Null for a built-in series, and for one that is only <see cref="Named"/>.</summary>
    internal AddedSeries? Added { get; }

    public static bool operator ==(IndexSeries? one, IndexSeries? other) => one?.Id == other?.Id;

    public static bool operator !=(IndexSeries? one, IndexSeries? other) => !(one == other);

    /// <summary>A built-in series.</summary>
    public static IndexSeries? Find(string id) => All.FirstOrDefault(series => series.Id == id);

    internal static IndexSeries Of(AddedSeries added) => new(added.Id, added.Unit, added);

    /// <summary>
    /// The built-in series of that id, else a stand-in that knows nothing of an added series but its id.
    /// </summary>
    internal static IndexSeries Named(string id) => Find(id) ?? new IndexSeries(id, IndexUnit.EurPerMwh);

    /// <summary>The series from which all forecasts for a commodity follow.</summary>
    internal static IndexSeries LeadOf(Commodity commodity) =>
        commodity == Engine.Commodity.Gas ? Cegh4Day : EpexAtBase;

    public bool Accepts(decimal value) => value >= Minimum && value <= Maximum;

    public bool Equals(IndexSeries? other) => this == other;

    public override bool Equals(object? obj) => Equals(obj as IndexSeries);

    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Id;
}
