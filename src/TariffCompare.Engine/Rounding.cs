namespace TariffCompare.Engine;

/// <summary>Commercial rounding (kaufmännisch): half away from zero, which is not .NET's default.</summary>
internal static class Rounding
{
    public static decimal ToPlaces(decimal value, int places) =>
        value.Scale <= places ? value : Math.Round(value, places, MidpointRounding.AwayFromZero);

    public static decimal ToCent(decimal euros) => ToPlaces(euros, 2);

    /// <summary>The four decimals in which the sheets state prices.</summary>
    public static decimal ToPrice(decimal price) => ToPlaces(price, 4);

    /// <summary>
    /// Rounds <paramref name="exactParts"/> to cents so that they add up to <paramref name="total"/>.
    /// Spare cents go to the parts that rounding treated worst.
    /// </summary>
    internal static decimal[] Split(decimal total, IReadOnlyList<decimal> exactParts)
    {
        var parts = exactParts.Select(ToCent).ToArray();
        var spare = total - parts.Sum();
        var cent = Math.Sign(spare) * 0.01m;
        var worstFirst = Enumerable
            .Range(0, parts.Length)
            .OrderByDescending(i => (exactParts[i] - parts[i]) * cent)
            .ToArray();
        for (var given = 0; given < Math.Abs(spare) * 100; given++)
        {
            parts[worstFirst[given % parts.Length]] += cent;
        }

        return parts;
    }
}
