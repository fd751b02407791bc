using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Indices;

/// <summary>What an index file says of itself is believed.</summary>
public class IndexIdentityTests
{
    [Theory]
    [InlineData("epex-at-base", "Monat;Deutschland/Luxemburg [€/MWh]\n10/2026;90", "Deutschland/Luxemburg [€/MWh]")]
    [InlineData("epex-at-base", "Monat;DK1\n10/2026;90", "DK1")]
    [InlineData("epex-at-base", "Monat;Preis;BZN|CH\n10/2026;90;", "BZN|CH")]
    [InlineData("epex-at-base", "Monat;Gebiet;Preis\n10/2026;DE;90", "DE")]
    [InlineData("epex-at-base", "Day-ahead prices Denmark\nMonth;Price\n10/2026;90", "Day-ahead prices Denmark")]
    [InlineData("epex-at-base", "Monat;Preis EXAA 10:15 Auktion\n10/2026;90", "Preis EXAA 10:15 Auktion")]
    [InlineData("epex-at-base", "Monat;Sequence;Price\n10/2026;2;90", "Sequence 2")]
    [InlineData("epex-at-base", "Monat;EPEX AT Peak\n10/2026;90", "EPEX AT Peak")]
    [InlineData("epex-at-base", "Monat;Intraday AT\n10/2026;90", "Intraday AT")]
    [InlineData("epex-at-base", "Country,Month,Price\nGreece,2026-10,90", "Greece")]
    [InlineData("vpi-2020", "Monat;Basisjahr;Wert\n10/2026;2025;104", "Basisjahr 2025")]
    [InlineData("cegh-month", "Monat;CEGH FM 22\n10/2026;350", "CEGH FM 22")]
    [InlineData("egix", "Monat;EGIX TTF\n10/2026;60", "EGIX TTF")]
    [InlineData("egix", "Monat;TTF\n10/2026;60", "TTF")]
    [InlineData("cegh-month", "Monat;CEGHIX Day Ahead\n10/2026;60", "CEGHIX Day Ahead")]
    [InlineData("cegh-month", "Monat;CEGH Front Quarter\n10/2026;60", "CEGH Front Quarter")]
    [InlineData("vpi-2020", "Monat;VPI 2015\n10/2026;144", "VPI 2015")]
    [InlineData("vpi-2020", "Monat;HVPI\n10/2026;144", "HVPI")]
    [InlineData("vpi-2015", "Index (2025=100)\nMonat;Wert\n10/2026;104", "Index (2025=100)")]
    [InlineData("vpi-2020", "C-VPIZR-0;C-X;F-VPIMZBM\nVPIZR-202601;X-0;100,6", "F-VPIMZBM (VPI 2025)")]
    [InlineData("oegpi-2019-ma12", "Monat;ÖGPI 2019 MA 3\n10/2026;250", "ÖGPI 2019 MA 3")]
    [InlineData("oegpi-2019-ma12", "Monat;ÖSPI\n10/2026;250", "ÖSPI")]
    public void Another_series_is_refused_by_name(string series, string file, string named) =>
        RefusalOf(() => Read(series, file)).Should().Be(new FileProblem(FileFault.OtherSeries, Value: named));

    [Theory]
    [InlineData("epex-at-base", "Monat;Deutschland;Österreich;DE/AT/LU\n10/2026;90;120;80", "Österreich")]
    [InlineData("epex-at-base", "Monat;Preis EXAA 10:15 Auktion;Preis MC Auktion\n10/2026;90;120", "Preis MC Auktion")]
    [InlineData("epex-at-base", "Monat;Area;Preis\n10/2026;BZN|DE-LU;90\n10/2026;BZN|AT;120", "Preis")]
    [InlineData("epex-at-base", "Monat;Sequence;Preis\n10/2026;1;120\n10/2026;2;90", "Preis")]
    [InlineData("epex-at-base", "Quelle: smard.de, Bundesnetzagentur Deutschland\nMonat;AT\n10/2026;120", "AT")]
    [InlineData("epex-at-base", "Country,Month,Price\nAustria,2026-10,120\nPortugal,2026-10,90", "Price")]
    [InlineData("egix", "Monat;CEGH;EGIX THE Deutschland\n10/2026;90;120", "EGIX THE Deutschland")]
    [InlineData("vpi-2020", "Verbraucherpreisindex 2021-2026\nMonat;Wert\n10/2026;120", "Wert")]
    [InlineData(
        "vpi-2020",
        "VPI 2025 und Verkettungen\nMonat;VPI 2025;VPI 2020;VPI 86\n10/2026;104;120;290",
        "VPI 2020"
    )]
    [InlineData("oegpi-2019-ma12", "Monat;ÖGPI 2019;12-Monats-Schnitt\n10/2026;90;120", "12-Monats-Schnitt")]
    public void The_series_is_found_among_others(string series, string file, string column)
    {
        var import = Read(series, file);

        import.Values.Should().Equal(new ImportedValue(new YearMonth(2026, 10), 120, Basis.Published));
        import.Columns.Should().Equal(column);
    }

    [Theory]
    [InlineData("Monat;VPI\nOkt.26;133,6\nNov.26;134,1*")]
    [InlineData("Monat;VPI\nOkt.26;133,6\nNov.26*;134,1")]
    [InlineData("Monat;VPI\nOkt.26;133,6\nNov.26;134,1 (p)")]
    [InlineData("Monat;VPI;Anmerkung\nOkt.26;133,6;\nNov.26;134,1;vorläufige Zahl")]
    [InlineData("Monat;VPI;vorläufig\nOkt.26;133,6;\nNov.26;134,1;x")]
    [InlineData("Month;CPI;Status\n2026-10;133.6;final\n2026-11;134.1;provisional\n2026-12;135;forecast")]
    public void A_provisional_value_is_an_estimate_and_a_forecast_is_none(string file) =>
        Read("vpi-2020", file).Values.Select(value => value.Basis).Should().Equal(Basis.Published, Basis.Estimated);

    [Fact]
    public void A_month_names_the_days_that_it_lacks()
    {
        var prices = new Dictionary<LocalDate, string> { [new(2026, 11, 7)] = "n/e", [new(2026, 11, 8)] = "0" };
        var days = new DateInterval(new(2026, 10, 1), new(2026, 11, 29));
        var rows = days.Select(day => $"{day:dd.MM.yyyy};{prices.GetValueOrDefault(day, "100")}");

        var import = Read("epex-at-base", Lines("Tag;Base", rows));

        import.IncompleteMonths.Should().Equal(new YearMonth(2026, 11));
        import.MissingDays.Should().Equal(new LocalDate(2026, 11, 7), new LocalDate(2026, 11, 30));
        import.ZeroDays.Should().Equal(new LocalDate(2026, 11, 8));
    }

    private static IndexImport Read(string series, string file) =>
        IndexFile.Read(IndexSeries.Find(series)!, Text(file));
}
