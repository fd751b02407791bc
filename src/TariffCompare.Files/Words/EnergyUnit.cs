using System.Text.RegularExpressions;

namespace TariffCompare.Files.Words;

internal enum Quantity
{
    Energy,
    Power,
    Volume,
}

/// <param name="Factor">To kWh, kW or m³.</param>
internal sealed partial record EnergyUnit(string Symbol, Quantity Quantity, decimal Factor)
{
    public static EnergyUnit Kwh { get; } = new("kWh", Quantity.Energy, 1);

    public static EnergyUnit Wh { get; } = new("Wh", Quantity.Energy, 0.001m);

    public static EnergyUnit Mwh { get; } = new("MWh", Quantity.Energy, 1_000);

    public static EnergyUnit Kw { get; } = new("kW", Quantity.Power, 1);

    public static EnergyUnit W { get; } = new("W", Quantity.Power, 0.001m);

    public static EnergyUnit Mw { get; } = new("MW", Quantity.Power, 1_000);

    public static EnergyUnit CubicMetres { get; } = new("m3", Quantity.Volume, 1);

    public static IReadOnlyList<EnergyUnit> All { get; } = [Kwh, Wh, Mwh, Kw, W, Mw, CubicMetres];

    /// <summary>The first unit that a <see cref="Folded"/> text names; null if there is none.</summary>
    public static EnergyUnit? In(string folded)
    {
        var found = Units().Match(folded);
        if (!found.Success)
        {
            return null;
        }

        if (found.Groups["volume"].Success)
        {
            return CubicMetres;
        }

        // "kW/h" is how many people spell kWh, whereas "kWh/h" really is a power.
        var isEnergy = found.Groups["hours"].Success != found.Groups["perHour"].Success;
        return found.Groups["prefix"].Value switch
        {
            "k" or "kilo" => isEnergy ? Kwh : Kw,
            "m" or "mega" => isEnergy ? Mwh : Mw,
            _ => isEnergy ? Wh : W,
        };
    }

    /// <summary>
    /// Above a table, "KW 12" is a week and "3,5 MWh" a total. Only a total in kWh or m³ tells the values' unit.
    /// </summary>
    public static EnergyUnit? InTitle(string folded)
    {
        var anywhere = In(folded);
        return In(BesideANumber().Replace(folded, " "))
            ?? (anywhere == Kwh || anywhere == CubicMetres ? anywhere : null);
    }

    [GeneratedRegex(
        """
            (?: (?<prefix>k)\ ?w(?<hours>h)
              | (?<![a-z0-9]) (?: (?<prefix>[km])w(?<hours>h)? | w(?<hours>h) )
              | (?<=^|[\[(]|\b(?:in|leistung|power)\ ) w (?=$|[\])/])
              | (?<![a-z]) (?<prefix>kilo|mega)? watt (?<hours>[-\ ]?(?:stunden?|hours?))?
            ) (?![a-z0-9-]) (?<perHour>\ ?/\ ?h\b)?
            | (?<volume> \b[nb]?m3\b | kubikmeter | cubic\ met )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Units();

    [GeneratedRegex(@"[0-9]\s?[km]?wh?\b|\b[km]?wh?[\])]?:?\s?[0-9]+(?![-/.0-9 ]*(min|20[0-9]{2}))")]
    private static partial Regex BesideANumber();
}
