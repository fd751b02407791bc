namespace TariffCompare.Files.Requests;

/// <summary>Lets a customer list have a column for a field, under the field's own name or another heading.</summary>
/// <param name="headings">Divided by spaces; each in lower case, of letters and digits only, with "ae" for "ä".</param>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class ListColumnAttribute(string headings) : Attribute
{
    public const string KwhUnits = "kwh inkwh kwha kwhjahr kwhprojahr inkwhjahr inkwhprojahr jahreskwh kwhyear";

    /// <summary>Spellings of the unit, which may follow a heading.</summary>
    public string Units { get; init; } = "";

    /// <summary>Whether the unit alone is a heading too.</summary>
    public bool IsNamedByUnit { get; init; } = true;

    /// <summary>Headings that may mean something else, and so count only where no other names the field.</summary>
    public string Fallbacks { get; init; } = "";

    public IEnumerable<string> AllHeadings()
    {
        var names = Split(headings);
        var units = Split(Units);
        var withUnits = names.SelectMany(name => units.Select(unit => name + unit));
        return IsNamedByUnit ? [.. names, .. withUnits, .. units] : [.. names, .. withUnits];
    }

    public IEnumerable<string> AllFallbacks() => Split(Fallbacks);

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
