namespace TariffCompare.Files.Typing;

internal static class TypedPostcode
{
    /// <summary>Without the "A-" that letters used to carry, or the number format of a spreadsheet. Any other text comes back as it is.</summary>
    public static string Read(string text) =>
        text.Trim() switch
        {
            ['A' or 'a', '-', .. var digits] => digits,
            { Length: > 4 } formatted
                when TypedNumber.Read(formatted, NumberStyle.Count)
                    is { IsValid: true, Value: >= 1_000 and <= 9_999 and var number }
                    && decimal.IsInteger(number)
                    && formatted[0] != '0' => $"{(int)number}",
            var plain => plain,
        };
}
