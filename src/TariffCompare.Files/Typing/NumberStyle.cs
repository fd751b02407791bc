namespace TariffCompare.Files.Typing;

/// <summary>What a typed number stands for, which settles what a lone dot means and which units may follow.</summary>
/// <param name="IsQuantity">True where <c>15.000</c> is fifteen thousand; false where it is fifteen.</param>
/// <param name="Units">The spellings of the unit, in lower case and without spaces.</param>
internal sealed record NumberStyle(bool IsQuantity, params string[] Units)
{
    public static NumberStyle Kwh { get; } =
        new(IsQuantity: true, "kwh", "kwh/a", "kwh/jahr", "kwhprojahr", "kwh/year", "kilowattstunden");

    public static NumberStyle Litres { get; } = new(IsQuantity: true, "l", "lt", "liter", "litre", "litres");

    public static NumberStyle SquareMetres { get; } = new(IsQuantity: true, "m²", "m2", "qm");

    public static NumberStyle Count { get; } = new(IsQuantity: true);

    /// <summary>An amount of money, which may run into thousands.</summary>
    public static NumberStyle Euros { get; } = new(IsQuantity: true, "€", "eur", "euro");

    /// <summary>A fee in euros, which may have more than two decimals.</summary>
    public static NumberStyle Fee { get; } = new(IsQuantity: false, "€", "eur", "euro");

    public static NumberStyle CtPerKwh { get; } = new(IsQuantity: false, "ct", "cent", "ct/kwh", "cent/kwh");

    public static NumberStyle EurPerMwh { get; } = new(IsQuantity: false, "€", "eur", "€/mwh", "eur/mwh");

    public static NumberStyle Percent { get; } = new(IsQuantity: false, "%");

    /// <summary>Index points, factors and other plain decimals.</summary>
    public static NumberStyle Plain { get; } = new(IsQuantity: false, "punkte", "points");
}
