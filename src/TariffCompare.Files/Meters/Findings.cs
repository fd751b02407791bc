namespace TariffCompare.Files.Meters;

/// <summary>Collects a file's warnings. Of each kind it keeps the first, and counts the others into it.</summary>
internal sealed class Findings
{
    private readonly SortedDictionary<MeterDoubt, MeterWarning> byKind = [];

    public IReadOnlyList<MeterWarning> Warnings => [.. byKind.Values];

    public void Add(MeterWarning warning)
    {
        var first = byKind.GetValueOrDefault(warning.Kind);
        byKind[warning.Kind] = first is null ? warning : first with { Count = first.Count + warning.Count };
    }

    public void About(MeterDoubt kind, string text) => Add(new MeterWarning(kind, Text: text));

    public void InRow(MeterDoubt kind, int row, string? text = null) =>
        Add(new MeterWarning(kind, Count: 1, row, Text: text));

    /// <returns>Whether there was one.</returns>
    public bool Remove(MeterDoubt kind) => byKind.Remove(kind);
}
