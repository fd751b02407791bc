using CsCheck;

namespace TariffCompare.Tests;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Draw<T>(this Gen<T> generator, int count, ulong seed = 2026)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    public static Gen<T> OneOf<T>(params T[] items) => Gen.Int[0, items.Length - 1].Select(index => items[index]);
}
