using System.Buffers;

namespace TariffCompare.Files.Tables;

/// <summary>Someone's text in a CSV file, where it must stay text.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    /// <summary>Quoted if need be, and behind an apostrophe where a spreadsheet would take it for a formula.</summary>
    public static string Field(string text)
    {
        var harmless = LooksLikeFormula(text) ? $"'{text}" : text;
        return harmless.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{harmless.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : harmless;
    }

    /// <summary>Without the apostrophe that <see cref="Field"/> put first.</summary>
    public static string Unguarded(string text) => text is ['\'', .. var rest] && LooksLikeFormula(rest) ? rest : text;

    // Apostrophes are skipped, so that a text which itself starts with one comes back whole.
    private static bool LooksLikeFormula(string text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
