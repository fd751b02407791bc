namespace TariffCompare.Store.Quotes;

// These records and those of the letter are a storage format. Add optional members; never rename, retype or
// remove one. They hold no type of the engine and nothing that names the customer.

/// <summary>An issued quote's results: plain figures, and its letter as it was worded that day.</summary>
public sealed record FrozenQuote(IReadOnlyList<FrozenOffer> Offers, QuoteLetter German, QuoteLetter English);

/// <summary>One commodity's first contract year. Amounts are euros.</summary>
public sealed record FrozenOffer
{
    /// <summary><c>gas</c> or <c>electricity</c>.</summary>
    public required string Commodity { get; init; }

    public required string TariffId { get; init; }

    public required string TariffName { get; init; }

    public required LocalDate SheetDate { get; init; }

    /// <summary>The tariff was not known to be on offer, and the author confirmed that its terms still held.</summary>
    public required bool TermsConfirmedByAuthor { get; init; }

    public required LocalDate Start { get; init; }

    public required decimal AnnualKwh { get; init; }

    public required string NetworkArea { get; init; }

    public FrozenPackage? BonusPackage { get; init; }

    public required decimal EnergyNet { get; init; }

    public required decimal NetworkNet { get; init; }

    public required decimal LeviesNet { get; init; }

    public required decimal Vat { get; init; }

    public required decimal TotalGross { get; init; }

    public required decimal PerksGross { get; init; }

    public decimal? Instalment { get; init; }

    /// <summary>Off the current contract's gross bill if prices stay; negative if the offer costs more.</summary>
    public decimal? Saving { get; init; }

    /// <summary>The same over the last twelve months.</summary>
    public decimal? PastSaving { get; init; }

    public required IReadOnlyList<FrozenMonth> Months { get; init; }

    /// <summary>Those behind the first year and behind the look back.</summary>
    public required IReadOnlyList<FrozenIndexValue> IndexValues { get; init; }
}

public sealed record FrozenPackage(string Id, string GermanName, string EnglishName);

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
/// <param name="Basis"><c>published</c>, <c>estimated</c> or <c>forecast</c>, here and in the other records.</param>
public sealed record FrozenMonth(YearMonth Month, decimal Kwh, decimal WorkPrice, string Basis);

public sealed record FrozenIndexValue(string Series, YearMonth Month, decimal Value, string Basis, string Source)
{
    /// <summary>The name of a series that an admin added; null for a built-in one.</summary>
    public string? SeriesName { get; init; }
}
