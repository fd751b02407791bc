using TariffCompare.Files.Meters;
using TariffCompare.Files.Words;
using static TariffCompare.Web.Shared.Problems.FileProblems;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>Says how a meter export was read.</summary>
internal static class MeterWords
{
    /// <summary>Such as "Column “Bezug”, kWh in each quarter hour, 1 Jan to 31 Dec".</summary>
    public static string Of(MeterExport export)
    {
        var reading = export.Reading;
        var values =
            reading.Values == ValueKind.Readings
                ? T("Meters.AsReadings", Of(reading.Unit))
                : T($"Meters.Per.{reading.Resolution}", Of(reading.Unit), reading.Minutes);
        return T("Meters.Reading", Shortened(reading.Column), values, Show.Days(export.Period));
    }

    public static string Of(EnergyUnit unit) => unit == EnergyUnit.CubicMetres ? "m³" : unit.Symbol;

    public static string Of(ColumnFate column) => $"{Shortened(column.Name)} ({T($"Meters.Fate.{column.Fate}")})";
}
