namespace TariffCompare.Files.Requests;

/// <summary>Lets a customer list have a column for a field, under the field's own name or another heading.</summary>
/// <param name="headings">Divided by spaces; each in lower case, of letters and digits only, with "ae" for "ä".</param>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class ListColumnAttribute(string headings) : Attribute
{
    /// <summary>Spellings of the unit, which may follow a heading or stand for it.</summary>
    public string Units { get; init; } = "";

    public IEnumerable<string> AllHeadings()
    {
        var names = headings.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var units = Units.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return [.. names, .. units, .. names.SelectMany(name => units.Select(unit => name + unit))];
    }
}
