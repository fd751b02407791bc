namespace TariffCompare.Engine.Consumption;

/// <summary>A period's slices from <paramref name="First"/> to just before <paramref name="End"/>.</summary>
internal readonly record struct SliceRange(int First, int End)
{
    public int Count => End - First;

    public bool IsEmpty => End <= First;

    public IEnumerable<int> Indices => Enumerable.Range(First, Count);

    public static SliceRange Only(int slice) => new(slice, slice + 1);

    public SliceRange Overlap(SliceRange other) => new(Math.Max(First, other.First), Math.Min(End, other.End));

    public Span<T> Of<T>(T[] bySlice) => bySlice.AsSpan(First, Count);
}
