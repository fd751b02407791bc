using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Requests;

/// <summary>
/// Where <see cref="RequestFields"/> are read from: a form, a JSON body or a row. Each spells values in its own way.
/// A field that is open gives null. One that is wrong gives null too, and the source keeps its first complaint.
/// </summary>
internal interface IRequestSource
{
    Commodity Commodity();

    string Postcode();

    OwnContract? OwnContract();

    string? Text(string field);

    /// <summary>One of a fixed set of lower-case words, which people may type in any case.</summary>
    string? Keyword(string field) => Text(field)?.ToLowerInvariant();

    /// <summary>Several ids. Where a field holds one text, spaces, commas or bars divide them.</summary>
    IReadOnlyList<string>? Words(string field) =>
        Text(field)?.Split([' ', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);

    decimal? Number(string field, NumberStyle style);

    int? WholeNumber(string field);

    bool? Flag(string field);

    LocalDate? Day(string field);

    YearMonth? Month(string field);

    /// <summary>Null where a field holds one value only.</summary>
    IReadOnlyDictionary<YearMonth, decimal>? NumbersByMonth(string field) => null;

    IReadOnlyDictionary<YearMonth, MonthLoad>? MonthlyLoad() => null;

    IReadOnlyList<IndexValue> IndexValues() => [];

    void RefuseAsMissing(string field);

    void Refuse(RequestProblem problem);
}
