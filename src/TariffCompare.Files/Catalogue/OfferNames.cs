using System.Text.RegularExpressions;

namespace TariffCompare.Files.Catalogue;

/// <summary>Reduces names to what stays the same when a supplier brings out a new edition.</summary>
internal static partial class OfferNames
{
    private const int LongestId = 80;

    private static readonly string[] LegalForms = ["gmbh", "gesmbh", "mbh", "ag", "co", "kg", "eg", "egen"];
    private static readonly string[] Commodities = ["strom", "gas", "erdgas"];

    public static string SupplierKey(string name) => string.Concat(WordsOf(name).Except(LegalForms));

    /// <summary>Without dates and edition numbers, and without the words that sources add or drop at will.</summary>
    public static List<string> ProductWords(string product, string supplier)
    {
        var optional = WordsOf(supplier).Concat(Commodities).ToHashSet();
        return [.. WordsOf(WithoutEdition(product)).Where(word => !optional.Contains(word))];
    }

    /// <summary>Such as <c>gas-disk-energy-disk-gas</c>.</summary>
    public static string IdFor(Commodity commodity, string supplier, string product)
    {
        string[] words =
        [
            ListCells.TextOf(commodity),
            .. WordsOf(supplier).Except(LegalForms),
            .. WordsOf(WithoutEdition(product)),
        ];
        var id = string.Join('-', words.Where(word => word.All(char.IsAscii)));
        return id[..Math.Min(id.Length, LongestId)].TrimEnd('-');
    }

    /// <summary>Whether two products' words differ by one word, or by a slip of two letters.</summary>
    public static bool AreNear(List<string> one, List<string> other)
    {
        var shared = one.Intersect(other).Count();
        var differsByAWord = shared > 0 && shared >= Math.Max(one.Count, other.Count) - 1;
        return differsByAWord || AreNear(string.Concat(one), string.Concat(other));
    }

    public static bool AreNear(string oneKey, string otherKey)
    {
        var slips = Math.Min(oneKey.Length, otherKey.Length) >= 6 ? 2 : 0;
        return Math.Abs(oneKey.Length - otherKey.Length) <= slips && EditDistance(oneKey, otherKey) <= slips;
    }

    public static List<string> WordsOf(string name)
    {
        var plain = name.ToLowerInvariant()
            .Replace("ä", "ae", StringComparison.Ordinal)
            .Replace("ö", "oe", StringComparison.Ordinal)
            .Replace("ü", "ue", StringComparison.Ordinal)
            .Replace("ß", "ss", StringComparison.Ordinal)
            .Replace("+", " plus ", StringComparison.Ordinal)
            .Replace(".", "", StringComparison.Ordinal);
        return [.. Word().Matches(plain).Select(word => word.Value)];
    }

    private static string WithoutEdition(string product) => Edition().Replace(product.Replace('_', ' '), " ");

    // Levenshtein's, one row of the table at a time
    private static int EditDistance(string one, string other)
    {
        var above = Enumerable.Range(0, other.Length + 1).ToArray();
        foreach (var letter in one)
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var i = 1; i < row.Length; i++)
            {
                var replacing = above[i - 1] + (letter == other[i - 1] ? 0 : 1);
                row[i] = Math.Min(replacing, Math.Min(above[i], row[i - 1]) + 1);
            }

            above = row;
        }

        return above[^1];
    }

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    // 12 and 24 stay, as they are months of guarantee. 25 to 29 are years.
    [GeneratedRegex(
        """
            \b(?: (?:ab\s+)? [0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}      # ab 01.11.2026
                | (?:j[äa]n\p{L}*|feb\p{L}*|märz|april|mai|ju[nl]i|august|september|oktober|november|dezember)
                  \s+ (?:20)?[0-9]{2}                                # Oktober 26
                | (?:q[1-4]|kw\s?[0-9]{1,4}) (?:[-/\s](?:20)?[0-9]{2})?  # Q4-2026, KW3926
                | v?[0-9]{1,4} [./-] [0-9]{1,4}                      # 2026/09, 2.5
                | (?!100\b) s?[0-9]{3,8}                             # 112026, S6142; not 100 % green
                | 2[5-9] | 0[0-9] | (?<=\p{L}-)[0-9]{2}              # 26, Fix-03
                | kopie )\b
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Edition();
}
