using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CsvHelper;
using NodaTime.Text;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Charges;

namespace TariffCompare.Files.Figures;

/// <summary>Reads the tariffs and figures that the program starts with: those of <c>data</c>, or a copy.</summary>
internal sealed class ShippedFigures(FigureFiles files)
{
    private static readonly LocalTimePattern ClockTime = LocalTimePattern.CreateWithInvariantCulture("HH:mm");

    /// <summary>Nobody edits a standard, so these are not stored.</summary>
    public IReadOnlyList<TypicalDay> TypicalDays => field ??= Rows("hourly-profiles", TypicalDayOf);

    /// <summary>They come with a release, and are not stored.</summary>
    public IReadOnlyList<NetworkWindow> NetworkWindows => field ??= Rows("network-windows", WindowOf);

    /// <summary>Changes whenever a shipped file does.</summary>
    public string Fingerprint()
    {
        var allText = string.Concat(files.Names.Select(files.Text));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(allText)));
    }

    public FigureSet Read()
    {
        var sheets = files.Names.Where(name => name.StartsWith("tariffs/", StringComparison.Ordinal));
        var fromSheets = sheets.Select(name => FigureJson.Read<Tariff>(files.Text(name)));
        return new FigureSet(
            [.. fromSheets, .. ListedOffers()],
            Rows("indices", IndexValueOf),
            [.. NetworkCharges(), .. Rows("levies", Levy)],
            Rows("postcode-ranges", PostcodeRangeOf),
            Rows("temperatures", Temperature),
            [.. LoadProfile.Of(Commodity.Electricity).Select(SharesOf)],
            PublishedPrices: []
        )
        {
            OfferLinks = Rows("offer-links", LinkOf),
            HourlyPrices = HourlyPrices(),
            TypicalDays = TypicalDays,
            NetworkWindows = NetworkWindows,
        };
    }

    public Suppliers ReadSuppliers() => new(Rows("suppliers", AliasesOf).SelectMany(aliases => aliases));

    public Places ReadPlaces() =>
        new(Rows("places", row => new Place(row.Text("postcode"), row.Text("place"), row.List("municipalities"))));

    private static IndexValue IndexValueOf(Row row)
    {
        var series = IndexSeries.Find(row.Text("series"))!;
        var month = YearMonthPattern.Iso.Parse(row.Text("month")).Value;
        return new IndexValue(series, month, row.Number("value"), row.Choice<Basis>("basis"), row.Text("source"));
    }

    private static PostcodeRange PostcodeRangeOf(Row row)
    {
        var postcodes = new PostcodeSpan((int)row.Number("from"), (int)row.Number("to"));
        return new PostcodeRange(
            postcodes,
            row.Choice<State>("state"),
            row.List("electricity_areas"),
            row.List("gas_areas")
        );
    }

    private static OfferLink LinkOf(Row row) =>
        new(row.Choice<Commodity>("commodity"), row.Text("supplier"), row.Text("product"), row.Text("tariff"));

    private static List<(string Brand, string Alias)> AliasesOf(Row row)
    {
        var brand = row.Text("brand");
        return [.. row.List("aliases").Prepend(brand).Select(alias => (brand, alias))];
    }

    private static TypicalDay TypicalDayOf(Row row) =>
        new()
        {
            Profile = LoadProfile.Find(row.Text("profile"))!,
            Period = row.Text("period"),
            Kind = row.Text("day"),
            Watts =
            [
                .. row.Text("watts").Split(' ').Select(watts => decimal.Parse(watts, CultureInfo.InvariantCulture)),
            ],
        };

    private static NetworkWindow WindowOf(Row row) =>
        new()
        {
            ValidFrom = row.Date("valid_from"),
            Months = MonthsIn(row.Text("months")),
            FromHour = ClockTime.Parse(row.Text("from")).Value.Hour,
            ToHour = ClockTime.Parse(row.Text("to")).Value.Hour,
            PercentOff = row.Number("percent_off"),
            Basis = row.Choice<Basis>("basis"),
            Source = row.Text("source"),
        };

    /// <param name="span">Such as <c>4-9</c>, or <c>10-3</c> across the new year.</param>
    private static List<int> MonthsIn(string span)
    {
        var ends = Array.ConvertAll(span.Split('-'), month => int.Parse(month, CultureInfo.InvariantCulture));
        List<int> months = [ends[0]];
        while (months[^1] != ends[1] && months.Count < 12)
        {
            months.Add((months[^1] % 12) + 1);
        }

        return months;
    }

    private List<DayPrices> HourlyPrices()
    {
        const string Name = "day-ahead-at.csv";
        if (!files.Names.Contains(Name))
        {
            return [];
        }

        var headingAndDays = files.Text(Name).Split('\n', count: 2);
        return DayPriceLines.Read(headingAndDays[1]);
    }

    private MonthlyShares SharesOf(LoadProfile profile) =>
        new(profile, Rows("electricity-profiles", row => row.Number(profile.Id)));

    private IEnumerable<Tariff> ListedOffers()
    {
        const string Name = "market-offers.csv";
        if (!files.Names.Contains(Name))
        {
            return [];
        }

        var list = OwnColumnsReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(files.Text(Name))));
        return list.Sightings.Select(sighting => ListedTariffs.New(sighting.Row));
    }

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
                ? new PostcodeSpan(
                    int.Parse(from, CultureInfo.InvariantCulture),
                    int.Parse(to, CultureInfo.InvariantCulture)
                )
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
            Unit = ChargeColumns.Units[row.Text("unit")],
            Zones = [new ChargeZone(aboveKwh, row.Number("value"))],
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

    /// <summary>None if the folder lacks the file.</summary>
    private List<T> Rows<T>(string file, Func<Row, T> read)
    {
        if (!files.Names.Contains($"{file}.csv"))
        {
            return [];
        }

        using var csv = new CsvReader(new StringReader(files.Text($"{file}.csv")), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        List<T> rows = [];
        while (csv.Read())
        {
            rows.Add(read(new Row(csv)));
        }

        return rows;
    }

    private readonly struct Row(CsvReader csv)
    {
        public string Text(string column) => csv.GetField(column) ?? "";

        public string? Optional(string column) => Text(column) is { Length: > 0 } text ? text : null;

        public string[] List(string column) => Text(column).Split('|', StringSplitOptions.RemoveEmptyEntries);

        public decimal Number(string column) => decimal.Parse(Text(column), CultureInfo.InvariantCulture);

        public LocalDate Date(string column) => LocalDatePattern.Iso.Parse(Text(column)).Value;

        public T Choice<T>(string column)
            where T : struct, Enum => Enum.Parse<T>(Text(column), ignoreCase: true);
    }
}
