using System.Text.RegularExpressions;

namespace TariffCompare.Files.Words;

/// <summary>One meaning, with the patterns that say it. They are matched against <see cref="Folded"/> text.</summary>
/// <param name="signs">Codes and symbols that belong to no language.</param>
internal sealed class Term(string german, string english, string signs = "")
{
    private Regex Pattern =>
        field ??= new Regex(string.Join('|', new[] { german, english, signs }.Where(part => part.Length > 0)));

    public bool IsIn(string folded) => Pattern.IsMatch(folded);

    /// <summary>Where the text first says it; <see cref="int.MaxValue"/> if it does not.</summary>
    public int PlaceIn(string folded) => Pattern.Match(folded) is { Success: true } found ? found.Index : int.MaxValue;

    /// <summary>The words with which the text first says it; empty if it does not.</summary>
    public string WordsIn(string folded) => Pattern.Match(folded).Value;
}
