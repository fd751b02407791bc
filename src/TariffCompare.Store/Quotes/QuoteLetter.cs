namespace TariffCompare.Store.Quotes;

/// <summary>
/// All that a quote says in one language, ready worded. Page and PDF only lay it out.
/// Part of <see cref="FrozenQuote"/>'s storage format.
/// </summary>
/// <param name="Opening">The paragraphs before the offers.</param>
/// <param name="Closing">The paragraphs after them.</param>
/// <param name="Notes">What holds for all offers, and the seller's own terms.</param>
public sealed record QuoteLetter(
    Letterhead Sender,
    string Subject,
    IReadOnlyList<string> Opening,
    IReadOnlyList<LetterOffer> Offers,
    IReadOnlyList<string> Closing,
    IReadOnlyList<LetterFact> Notes,
    LetterFact Risk,
    string Consent
);

/// <param name="Legal">Company register and VAT number.</param>
public sealed record Letterhead(string Name, string Address, IReadOnlyList<string> Contact, IReadOnlyList<string> Legal)
{
    /// <summary>Whom to call. Null in the letters of release 1.0, which name the quote's author.</summary>
    public LetterPerson? Person { get; init; }

    /// <summary>Its key in <see cref="LetterLogos"/>; null without a logo.</summary>
    public string? Logo { get; init; }
}

/// <param name="Phone">Empty if none is known.</param>
public sealed record LetterPerson(string Name, string Phone);

/// <param name="Highlights">Saving, likely range and bonus, for the first page.</param>
public sealed record LetterOffer(
    string Title,
    string Scope,
    IReadOnlyList<LetterFigure> Figures,
    IReadOnlyList<LetterFact> Highlights,
    LetterBill Bill,
    LetterChart Chart,
    IReadOnlyList<LetterFact> Terms
);

public sealed record LetterFigure(string Name, string Value, string Note);

public sealed record LetterFact(string Name, string Text);

public sealed record LetterBill(LetterLine Heading, IReadOnlyList<LetterLine> Lines);

/// <param name="IsSum">Whether it adds up other lines.</param>
public sealed record LetterLine(string Name, string Net, string Gross, bool IsSum);

public sealed record LetterChart(string Title, string Unit, string Note, IReadOnlyList<LetterPrice> Prices);

/// <summary>A month's gross work price, with its likely range where it has one.</summary>
public sealed record LetterPrice(YearMonth Month, decimal Price, string Basis, decimal? Low, decimal? High);
