using TariffCompare.Engine.Comparing;

namespace TariffCompare.Engine.Checking;

/// <summary>A supplier's letter that announces a price change under an index clause.</summary>
internal sealed record PriceLetter
{
    public required LocalDate SignedOn { get; init; }

    /// <summary>Null for <see cref="SignedOn"/>.</summary>
    public LocalDate? ContractStart { get; init; }

    /// <summary>Null for the sheet's.</summary>
    public int? GuaranteeMonths { get; init; }

    public required LocalDate ChangeOn { get; init; }

    public LetterFigures? WorkPrice { get; init; }

    public LetterFigures? BaseFee { get; init; }

    /// <summary>
    /// Every problem of the letter, named by a path such as <c>workPrice.base</c>; none if it can be checked.
    /// </summary>
    public IReadOnlyList<RequestProblem> Problems()
    {
        var first = RequestRules.FirstSigning;
        var last = RequestRules.Starts.End;
        var signed = LocalDate.Min(LocalDate.Max(SignedOn, first), last);
        RequestProblem?[] problems =
        [
            RequestRules.Within("signedOn", SignedOn, first, last),
            RequestRules.Within("contractStart", ContractStart, signed, last),
            RequestRules.Within("guaranteeMonths", GuaranteeMonths, 0, 120),
            RequestRules.Within("changeOn", ChangeOn, signed, last),
            .. ProblemsOf("workPrice", WorkPrice),
            .. ProblemsOf("baseFee", BaseFee),
        ];
        return [.. problems.OfType<RequestProblem>()];
    }

    private static RequestProblem?[] ProblemsOf(string price, LetterFigures? figures) =>
        [
            RequestRules.Within($"{price}.oldPrice", figures?.OldPrice, 0, 100_000),
            RequestRules.Within($"{price}.newPrice", figures?.NewPrice, 0, 100_000),
            RequestRules.Within($"{price}.base", figures?.Base, 0.01m, 100_000),
            RequestRules.Within($"{price}.compared", figures?.Compared, 0.01m, 100_000),
        ];
}

/// <summary>
/// What a letter says about one price. Old and new are both net or both gross; an index value left out is looked up.
/// </summary>
internal sealed record LetterFigures(
    decimal OldPrice,
    decimal? NewPrice = null,
    decimal? Base = null,
    decimal? Compared = null
);
