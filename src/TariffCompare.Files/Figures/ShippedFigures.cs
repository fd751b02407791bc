using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CsvHelper;
using NodaTime.Text;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Figures;

/// <summary>Reads the tariffs and figures that the program starts with: those of <c>data</c>, or a copy.</summary>
internal sealed class ShippedFigures(FigureFiles files)
{
    private static readonly Dictionary<string, ChargeUnit> Units = new()
    {
        ["ct/kWh"] = ChargeUnit.CtPerKwh,
        ["EUR/year"] = ChargeUnit.EurPerYear,
        ["% of energy"] = ChargeUnit.PercentOfEnergy,
        ["% of energy and network"] = ChargeUnit.PercentOfEnergyAndNetwork,
    };

    /// <summary>Changes whenever a shipped file does.</summary>
    public string Fingerprint()
    {
        var allText = string.Concat(files.Names.Select(files.Text));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(allText)));
    }

    public FigureSet Read() =>
        new(
            [
                .. files
                    .Names.Where(name => name.StartsWith("tariffs/", StringComparison.Ordinal))
                    .Select(name => FigureJson.Read<Tariff>(files.Text(name))),
            ],
            Rows("indices", row => new IndexValue(
                IndexSeries.Find(row.Text("series"))!,
                YearMonthPattern.Iso.Parse(row.Text("month")).Value,
                row.Number("value"),
                row.Choice<Basis>("basis"),
                row.Text("source")
            )),
            [.. NetworkCharges(), .. Rows("levies", Levy)],
            Rows("postcode-ranges", row => new PostcodeRange(
                new((int)row.Number("from"), (int)row.Number("to")),
                row.Choice<State>("state"),
                row.Text("electricity_areas").Split('|'),
                row.Text("gas_areas").Split('|')
            )),
            Rows("temperatures", Temperature),
            [
                .. LoadProfile
                    .All.Where(profile => profile.Commodity == Commodity.Electricity)
                    .Select(profile => new MonthlyShares(
                        profile,
                        Rows("electricity-profiles", row => row.Number(profile.Id))
                    )),
            ],
            []
        );

    // The file has a row for each zone.
    private IEnumerable<Charge> NetworkCharges() =>
        Rows("network-charges", row => ChargeOf(row, ChargeKind.Network, row.Text("charge"), row.Number("above_kwh")))
            .GroupBy(charge => (charge.Commodity, charge.Area, charge.Name, charge.ValidFrom))
            .Select(zones =>
                zones.First() with
                {
                    Zones = [.. zones.SelectMany(charge => charge.Zones).OrderBy(zone => zone.AboveKwh)],
                }
            );

    private static Charge Levy(Row row) =>
        ChargeOf(row, ChargeKind.Levy, row.Text("levy"), 0) with
        {
            Postcodes = row.Optional("postcodes")?.Split('-') is [var from, var to]
                ? new(int.Parse(from, CultureInfo.InvariantCulture), int.Parse(to, CultureInfo.InvariantCulture))
                : null,
        };

    private static Charge ChargeOf(Row row, ChargeKind kind, string name, decimal aboveKwh) =>
        new()
        {
            Kind = kind,
            Commodity = row.Choice<Commodity>("commodity"),
            Name = name,
            Area = row.Optional("area"),
            ValidFrom = row.Date("valid_from"),
            ValidTo = row.Optional("valid_to") is null ? null : row.Date("valid_to"),
            Unit = Units[row.Text("unit")],
            Zones = [new(aboveKwh, row.Number("value"))],
            Basis = row.Choice<Basis>("basis"),
            Source = row.Text("source"),
        };

    private static DayTemperature Temperature(Row row) =>
        new(
            row.Date("date"),
            Enum.GetValues<WeatherStation>()
                .Select(station => (Station: station, Column: station.ToString().ToLowerInvariant()))
                .Where(cell => row.Optional(cell.Column) is not null)
                .ToDictionary(cell => cell.Station, cell => row.Number(cell.Column))
        );

    private List<T> Rows<T>(string file, Func<Row, T> read)
    {
        using var csv = new CsvReader(new StringReader(files.Text($"{file}.csv")), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        List<T> rows = [];
        while (csv.Read())
        {
            rows.Add(read(new(csv)));
        }

        return rows;
    }

    private readonly struct Row(CsvReader csv)
    {
        public string Text(string column) => csv.GetField(column) ?? "";

        public string? Optional(string column) => Text(column) is { Length: > 0 } text ? text : null;

        public decimal Number(string column) => decimal.Parse(Text(column), CultureInfo.InvariantCulture);

        public LocalDate Date(string column) => LocalDatePattern.Iso.Parse(Text(column)).Value;

        public T Choice<T>(string column)
            where T : struct, Enum => Enum.Parse<T>(Text(column), ignoreCase: true);
    }
}
