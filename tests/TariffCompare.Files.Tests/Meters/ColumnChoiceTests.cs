using TariffCompare.Files.Meters;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Meters;

/// <summary>Of several columns, those that say what was bought are counted, in the words of many portals.</summary>
public class ColumnChoiceTests
{
    [Theory]
    [InlineData("PV-Ertrag;Hausverbrauch;Batterie entladen;Netzbezug")]
    [InlineData("Ertrag;Verbrauch;Netzeinspeisung;Netzentnahme")]
    [InlineData("Energie erzeugt;Verbrauch;Energie ins Netz eingespeist;Netzstrom")]
    [InlineData("PV;Verbrauch;Akku;Netz")]
    [InlineData("Solar;House;Grid out;Grid in")]
    [InlineData("Generation;Load;Outgoing;Incoming")]
    [InlineData("Production (kWh);Load (kWh);Self-consumption (kWh);Purchased energy (kWh)")]
    public void A_solar_home_is_read_for_what_it_bought(string headings) =>
        TotalOf($"Datum;{headings}\n10.06.2026;20;9;14;3\n11.06.2026;12;8;6;2\n12.06.2026;16;10;9;4").Should().Be(9);

    [Theory]
    [InlineData("Gesamtverbrauch;Restnetzbezug", "", "5")]
    [InlineData("Gesamtverbrauch;Restnetzbezug", "0", "5")]
    [InlineData("Verbrauch gesamt [kWh];Netzbezug Rest [kWh]", "", "5")]
    [InlineData("1-1:1.9.0 G.01;1-1:1.9.0 P.01", "0", "5")]
    [InlineData("Gesamtverbrauch EEG [kWh];Verbrauch [kWh]", "", "")]
    public void The_time_before_joining_a_community_is_kept(string headings, string wholeBefore, string otherAfter) =>
        TotalOf(
                $"Datum;{headings}\n10.06.2026;{wholeBefore};9\n11.06.2026;{wholeBefore};7\n12.06.2026;8;{otherAfter}\n13.06.2026;6;{otherAfter}"
            )
            .Should()
            .Be(30);

    [Theory]
    [InlineData("Meter")]
    [InlineData("Zähler")]
    [InlineData("Keller")]
    public void Readings_are_known_by_how_they_run(string heading)
    {
        const string Rows = "01.01.2025;18200;18200\n01.02.2025;18510;310\n01.03.2025;18790;280\n01.04.2025;19055;265";

        var export = MeterFile.Read(Text($"Datum;{heading};Verbrauch\n{Rows}"));

        export.Months.Select(month => $"{month.Month.Month}: {month.Kwh}").Should().Equal("1: 310", "2: 280", "3: 265");
    }

    private static decimal TotalOf(string file) => MeterFile.Read(Text(file)).TotalKwh;
}
