using TariffCompare.Engine.Charges;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Charges;

/// <summary>
/// The columns of <c>network-charges.csv</c> and <c>levies.csv</c> together, with a row for each zone.
/// </summary>
internal static class ChargeColumns
{
    public const string Commodity = "commodity";
    public const string Area = "area";
    public const string Charge = "charge";
    public const string Levy = "levy";
    public const string Postcodes = "postcodes";
    public const string AboveKwh = "above_kwh";
    public const string ValidFrom = "valid_from";
    public const string ValidTo = "valid_to";
    public const string Value = "value";
    public const string Unit = "unit";
    public const string Basis = "basis";
    public const string Source = "source";

    /// <summary>Only in the file to fill in. It is never read, and rows without a value are then left out.</summary>
    public const string LastYear = "last_year";

    public static IReadOnlyList<string> All { get; } =
    [Commodity, Area, Charge, Levy, Postcodes, AboveKwh, ValidFrom, ValidTo, Value, Unit, Basis, Source];

    public static IReadOnlyDictionary<string, ChargeUnit> Units { get; } =
        new Dictionary<string, ChargeUnit>
        {
            ["ct/kWh"] = ChargeUnit.CtPerKwh,
            ["EUR/year"] = ChargeUnit.EurPerYear,
            ["% of energy"] = ChargeUnit.PercentOfEnergy,
            ["% of energy and network"] = ChargeUnit.PercentOfEnergyAndNetwork,
        };

    public static IEnumerable<Charge> InOrder(IEnumerable<Charge> charges) =>
        charges
            .OrderBy(charge => charge.Kind)
            .ThenBy(charge => charge.Commodity)
            .ThenBy(charge => charge.Area, StringComparer.Ordinal)
            .ThenBy(charge => charge.Name, StringComparer.Ordinal)
            .ThenBy(charge => charge.Postcodes?.From)
            .ThenBy(charge => charge.ValidFrom);

    /// <summary>A text, a number, a date or an enum's member; null for an empty cell.</summary>
    public static object? ValueIn(string column, Charge charge, ChargeZone zone) =>
        column switch
        {
            Commodity => charge.Commodity,
            Area => charge.Area,
            Charge => charge.Kind == ChargeKind.Network ? charge.Name : null,
            Levy => charge.Kind == ChargeKind.Levy ? charge.Name : null,
            Postcodes => charge.Postcodes is { } span ? $"{span.From}-{span.To}" : null,
            AboveKwh => zone.AboveKwh,
            ValidFrom => charge.ValidFrom,
            ValidTo => charge.ValidTo,
            Value => zone.Value,
            Unit => Units.Single(unit => unit.Value == charge.Unit).Key,
            Basis => charge.Basis,
            Source => charge.Source,
            _ => throw new ArgumentOutOfRangeException(nameof(column), column, null),
        };

    public static void WriteCsv(IEnumerable<Charge> charges, TextWriter target)
    {
        target.Write($"{string.Join(',', All)}\n");
        foreach (var charge in InOrder(charges))
        {
            foreach (var zone in charge.Zones)
            {
                var fields = All.Select(column => CsvText.Field(ListCells.TextOf(ValueIn(column, charge, zone))));
                target.Write($"{string.Join(',', fields)}\n");
            }
        }
    }
}
