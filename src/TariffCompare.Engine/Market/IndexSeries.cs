namespace TariffCompare.Engine.Market;

public enum IndexUnit
{
    EurPerMwh,
    Points,
    CtPerKwh,
}

/// <summary>A monthly series that tariffs refer to.</summary>
public sealed class IndexSeries
{
    private IndexSeries(string id, IndexUnit unit)
    {
        Id = id;
        Unit = unit;
    }

    public static IndexSeries Cegh4Day { get; } = new("cegh-4day", IndexUnit.EurPerMwh);

    public static IndexSeries CeghMonth { get; } = new("cegh-month", IndexUnit.EurPerMwh);

    public static IndexSeries Egix { get; } = new("egix", IndexUnit.EurPerMwh);

    public static IndexSeries EpexAtBase { get; } = new("epex-at-base", IndexUnit.EurPerMwh);

    public static IndexSeries Oegpi { get; } = new("oegpi-2019-ma12", IndexUnit.Points);

    public static IndexSeries Vpi2020 { get; } = new("vpi-2020", IndexUnit.Points);

    public static IndexSeries Vpi2015 { get; } = new("vpi-2015", IndexUnit.Points);

    public static IndexSeries GrazKlassik { get; } = new("graz-klassik", IndexUnit.CtPerKwh);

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

    public static IndexSeries? Find(string id) => All.FirstOrDefault(series => series.Id == id);

    /// <summary>The series from which all forecasts for a commodity follow.</summary>
    internal static IndexSeries LeadOf(Commodity commodity) => commodity == Commodity.Gas ? Cegh4Day : EpexAtBase;

    public bool Accepts(decimal value) => value >= Minimum && value <= Maximum;

    public override string ToString() => Id;
}
