namespace TariffCompare.Files.Indices;

internal sealed record ImportedValue(YearMonth Month, decimal Value, Basis Basis);

/// <summary>What a file or a feed gives for one series, oldest first.</summary>
/// <param name="IncompleteMonths">Left out, because a needed price is missing or the month's cell is empty.</param>
internal sealed record IndexImport(IReadOnlyList<ImportedValue> Values, IReadOnlyList<YearMonth> IncompleteMonths);
