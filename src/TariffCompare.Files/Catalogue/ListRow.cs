using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue;

internal enum FormulaSource
{
    Stated,
    Implied,
}

/// <summary>
/// One offer as a market list gives it, net of VAT. Null means unknown; <see cref="ListColumns"/> names the columns.
/// </summary>
internal sealed record ListRow
{
    public const char AreaSeparator = '|';

    public string? Id { get; init; }

    public Commodity? Commodity { get; init; }

    public string? Supplier { get; init; }

    public string? Product { get; init; }

    public OfferKind? Kind { get; init; }

    public decimal? WorkPrice { get; init; }

    public decimal? BaseFee { get; init; }

    public IndexSeries? Series { get; init; }

    public int? LagMonths { get; init; }

    public decimal? Factor { get; init; }

    public decimal? Markup { get; init; }

    public FormulaSource? Formula { get; init; }

    public decimal? OnlineDiscount { get; init; }

    public decimal? BonusEuros { get; init; }

    public decimal? BonusPercent { get; init; }

    public decimal? BonusCtPerKwh { get; init; }

    public int? FreeDays { get; init; }

    public YearMonth? BonusUntil { get; init; }

    public int? GuaranteeMonths { get; init; }

    public int? TermMonths { get; init; }

    public decimal? MinKwh { get; init; }

    public decimal? MaxKwh { get; init; }

    /// <summary>Network areas, joined by <see cref="AreaSeparator"/>; null for everywhere.</summary>
    public string? Areas { get; init; }

    public bool? IsGreen { get; init; }

    public string? Url { get; init; }

    public LocalDate? SeenOn { get; init; }

    public string? Source { get; init; }

    public string? Note { get; init; }

    public IReadOnlyList<string>? AreaList() =>
        Areas?.Split(AreaSeparator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public ListRow WithAreas(IEnumerable<string>? areas)
    {
        var joined = string.Join(AreaSeparator, areas?.Distinct() ?? []);
        return this with { Areas = joined.Length > 0 ? joined : null };
    }
}
