using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Catalogue;

/// <summary>The columns of <c>market-offers.csv</c>. Their names and order are promised to users.</summary>
internal static class ListColumns
{
    public static readonly ListColumn Id = Column(
        "id",
        ListCells.Id,
        row => row.Id,
        (row, value) => row with { Id = value }
    );

    public static readonly ListColumn Commodity = Column(
        "commodity",
        ListCells.Commodity,
        row => row.Commodity,
        (row, value) => row with { Commodity = value }
    );

    public static readonly ListColumn Supplier = Column(
        "supplier",
        ListCells.Name,
        row => row.Supplier,
        (row, value) => row with { Supplier = value }
    );

    public static readonly ListColumn Product = Column(
        "product",
        ListCells.Name,
        row => row.Product,
        (row, value) => row with { Product = value }
    );

    public static readonly ListColumn Kind = Column(
        "kind",
        ListCells.Kind,
        row => row.Kind,
        (row, value) => row with { Kind = value }
    );

    public static readonly ListColumn WorkPrice = Column(
        "work_ct_per_kwh",
        ListCells.Price,
        row => row.WorkPrice,
        (row, value) => row with { WorkPrice = value }
    );

    public static readonly ListColumn BaseFee = Column(
        "base_eur_per_year",
        ListCells.Euros,
        row => row.BaseFee,
        (row, value) => row with { BaseFee = value }
    );

    public static readonly ListColumn Series = Column(
        "series",
        ListCells.Series,
        row => row.Series,
        (row, value) => row with { Series = value }
    );

    public static readonly ListColumn LagMonths = Column(
        "lag_months",
        ListCells.Count,
        row => row.LagMonths,
        (row, value) => row with { LagMonths = value }
    );

    public static readonly ListColumn Factor = Column(
        "factor",
        ListCells.Factor,
        row => row.Factor,
        (row, value) => row with { Factor = value }
    );

    public static readonly ListColumn Markup = Column(
        "markup_ct_per_kwh",
        ListCells.Price,
        row => row.Markup,
        (row, value) => row with { Markup = value }
    );

    public static readonly ListColumn Formula = Column(
        "formula",
        ListCells.Formula,
        row => row.Formula,
        (row, value) => row with { Formula = value }
    );

    public static readonly ListColumn OnlineDiscount = Column(
        "online_discount_eur_per_year",
        ListCells.Euros,
        row => row.OnlineDiscount,
        (row, value) => row with { OnlineDiscount = value }
    );

    public static readonly ListColumn BonusEuros = Column(
        "bonus_eur",
        ListCells.Euros,
        row => row.BonusEuros,
        (row, value) => row with { BonusEuros = value }
    );

    public static readonly ListColumn BonusPercent = Column(
        "bonus_percent",
        ListCells.Percent,
        row => row.BonusPercent,
        (row, value) => row with { BonusPercent = value }
    );

    public static readonly ListColumn BonusCtPerKwh = Column(
        "bonus_ct_per_kwh",
        ListCells.Price,
        row => row.BonusCtPerKwh,
        (row, value) => row with { BonusCtPerKwh = value }
    );

    public static readonly ListColumn FreeDays = Column(
        "free_days",
        ListCells.Count,
        row => row.FreeDays,
        (row, value) => row with { FreeDays = value }
    );

    public static readonly ListColumn BonusUntil = Column(
        "bonus_until",
        ListCells.Month,
        row => row.BonusUntil,
        (row, value) => row with { BonusUntil = value }
    );

    public static readonly ListColumn GuaranteeMonths = Column(
        "guarantee_months",
        ListCells.Count,
        row => row.GuaranteeMonths,
        (row, value) => row with { GuaranteeMonths = value }
    );

    public static readonly ListColumn TermMonths = Column(
        "term_months",
        ListCells.Count,
        row => row.TermMonths,
        (row, value) => row with { TermMonths = value }
    );

    public static readonly ListColumn MinKwh = Column(
        "min_kwh",
        ListCells.Kwh,
        row => row.MinKwh,
        (row, value) => row with { MinKwh = value }
    );

    public static readonly ListColumn MaxKwh = Column(
        "max_kwh",
        ListCells.Kwh,
        row => row.MaxKwh,
        (row, value) => row with { MaxKwh = value }
    );

    public static readonly ListColumn Areas = Column(
        "areas",
        ListCells.Text,
        row => row.Areas,
        (row, value) => row with { Areas = value }
    );

    public static readonly ListColumn IsGreen = Column(
        "green",
        ListCells.YesOrNo,
        row => row.IsGreen,
        (row, value) => row with { IsGreen = value }
    );

    public static readonly ListColumn Url = Column(
        "url",
        ListCells.Text,
        row => row.Url,
        (row, value) => row with { Url = value }
    );

    public static readonly ListColumn SeenOn = Column(
        "seen_on",
        ListCells.Day,
        row => row.SeenOn,
        (row, value) => row with { SeenOn = value }
    );

    public static readonly ListColumn Source = Column(
        "source",
        ListCells.Name,
        row => row.Source,
        (row, value) => row with { Source = value }
    );

    public static readonly ListColumn Note = Column(
        "note",
        ListCells.Text,
        row => row.Note,
        (row, value) => row with { Note = value }
    );

    public static readonly IReadOnlyList<ListColumn> All =
    [
        Id,
        Commodity,
        Supplier,
        Product,
        Kind,
        WorkPrice,
        BaseFee,
        Series,
        LagMonths,
        Factor,
        Markup,
        Formula,
        OnlineDiscount,
        BonusEuros,
        BonusPercent,
        BonusCtPerKwh,
        FreeDays,
        BonusUntil,
        GuaranteeMonths,
        TermMonths,
        MinKwh,
        MaxKwh,
        Areas,
        IsGreen,
        Url,
        SeenOn,
        Source,
        Note,
    ];

    /// <summary>No offer is without these, whatever its kind.</summary>
    public static readonly IReadOnlyList<ListColumn> Required = [Commodity, Supplier, Product, Kind, BaseFee, SeenOn];

    public static readonly IReadOnlyList<ListColumn> Prices =
    [
        WorkPrice,
        BaseFee,
        Series,
        LagMonths,
        Factor,
        Markup,
        OnlineDiscount,
    ];

    public static readonly IReadOnlyList<ListColumn> Bonuses =
    [
        BonusEuros,
        BonusPercent,
        BonusCtPerKwh,
        FreeDays,
        BonusUntil,
    ];

    private static ListColumn<T> Column<T>(
        string name,
        Func<Cell, T> read,
        Func<ListRow, T> get,
        Func<ListRow, T, ListRow> set
    ) => new(name, read, get, set);
}
