namespace TariffCompare.Files;

internal static class Preference
{
    /// <summary>Narrows the candidates to the better ones, unless none would be left.</summary>
    public static List<T> Prefer<T>(this List<T> candidates, Predicate<T> isBetter) =>
        candidates.Count > 1 && candidates.FindAll(isBetter) is { Count: > 0 } better ? better : candidates;
}
