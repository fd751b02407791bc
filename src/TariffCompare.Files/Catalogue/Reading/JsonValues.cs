using System.Globalization;
using System.Text.Json;

namespace TariffCompare.Files.Catalogue.Reading;

/// <summary>Reads other people's JSON. What is missing, empty or of another type is null, and so unknown.</summary>
internal static class JsonValues
{
    // No amount of a household is that large, and no sum of such amounts overflows.
    private const decimal MostNumber = 1e12m;

    public static JsonElement? Member(this JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out var member))
        {
            return null;
        }

        return member.ValueKind == JsonValueKind.Null ? null : member;
    }

    public static string? Text(this JsonElement element, string name, int longest = ListCells.LongestName)
    {
        if (element.Member(name) is not { ValueKind: JsonValueKind.String or JsonValueKind.Number } member)
        {
            return null;
        }

        var text = ListCells.WithWholeUmlauts(Decoded(member)).Trim();
        return text.Length == 0 ? null : text[..Math.Min(text.Length, longest)].TrimEnd();
    }

    /// <summary>A number, also one that is written as a string.</summary>
    public static decimal? Number(this JsonElement element, string name)
    {
        var isNumber = decimal.TryParse(
            element.Text(name),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        return isNumber && Math.Abs(number) < MostNumber ? ListCells.WithoutTrailingZeros(number) : null;
    }

    /// <summary>For a source in which 0 means both none and unknown.</summary>
    public static decimal? Positive(this JsonElement element, string name) =>
        element.Number(name) is > 0 and var number ? number : null;

    public static int? Months(this JsonElement element, string name) =>
        element.Number(name) is >= 1 and <= 120 and var months ? (int)months : null;

    // JSON may escape half of a surrogate pair, which no string can be made of.
    private static string Decoded(JsonElement member)
    {
        try
        {
            return member.ToString();
        }
        catch (InvalidOperationException)
        {
            return "";
        }
    }
}
