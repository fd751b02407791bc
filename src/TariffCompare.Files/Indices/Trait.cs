namespace TariffCompare.Files.Indices;

internal enum Likeness
{
    Other,
    Unsaid,
    Own,
}

/// <summary>One way in which a series differs from others: its country, name, base year, auction or product.</summary>
/// <param name="IsOwn">Whether a folded text names the series' own. It may name others too, as titles do.</param>
/// <param name="IsOther">Whether it names another.</param>
internal sealed record Trait(Func<string, bool> IsOwn, Func<string, bool> IsOther)
{
    /// <summary>
    /// Whether titles may name others in passing, so that only headings and cells count against a file.
    /// </summary>
    public bool IsOnlyForHeadings { get; init; }

    public Likeness In(string folded)
    {
        if (IsOwn(folded))
        {
            return Likeness.Own;
        }

        return IsOther(folded) ? Likeness.Other : Likeness.Unsaid;
    }
}
