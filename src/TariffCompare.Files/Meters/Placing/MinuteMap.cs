namespace TariffCompare.Files.Meters.Placing;

/// <summary>Which minutes of a span have a value. Times are those of a <see cref="Usage"/>.</summary>
internal sealed class MinuteMap(int first, int end)
{
    private readonly bool[] covered = new bool[end - first];

    public int First => first;

    public int End => end;

    public void Clear() => Array.Clear(covered);

    public void Cover(int from, int to) => Between(from, to).Fill(true);

    public bool IsFree(int from, int to) => !Between(from, to).Contains(true);

    public int CountCovered(int from, int to) => Between(from, to).Count(true);

    /// <summary>Each stretch without a value, oldest first.</summary>
    public List<(int Start, int End)> GapsBetween(int from, int to)
    {
        List<(int Start, int End)> gaps = [];
        var at = from;
        while (Between(at, to).IndexOf(false) is >= 0 and var distance)
        {
            var start = at + distance;
            var length = Between(start, to).IndexOf(true);
            at = length >= 0 ? start + length : to;
            gaps.Add((start, at));
        }

        return gaps;
    }

    private Span<bool> Between(int from, int to) =>
        covered.AsSpan(Math.Clamp(from - first, 0, covered.Length)..Math.Clamp(to - first, 0, covered.Length));
}
