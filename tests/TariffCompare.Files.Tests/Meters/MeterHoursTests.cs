using TariffCompare.Files.Meters;

namespace TariffCompare.Files.Tests.Meters;

public class MeterHoursTests
{
    private static readonly LocalDate October = new(2025, 10, 1);

    [Theory]
    [InlineData(5, 1.2)]
    [InlineData(10, 0.6)]
    [InlineData(15, 0.4)]
    [InlineData(30, null)]
    [InlineData(60, null)]
    public void Intervals_up_to_an_hour_give_hours_and_those_up_to_a_quarter_a_peak(int minutes, double? peakKw)
    {
        var intervals = Made.Slots(October, days: 31, minutes).Select(slot => (slot.Start, 0.1m));

        var month = Read(intervals.AsCsv()).Hours.Should().ContainSingle().Subject;

        month.PeakKw.Should().Be((decimal?)peakKw);
        month.Days.SelectMany(day => day.Kwh).Should().HaveCount(745).And.AllBeEquivalentTo(6m / minutes);
    }

    [Fact]
    public void A_month_that_was_mostly_read_by_the_day_has_no_hours()
    {
        var days = Enumerable.Range(0, 20).Select(day => Made.Vienna.AtStartOfDay(October.PlusDays(day)));
        var byDay = days.Select(start => $"{start.As()};{(start + Duration.FromDays(1)).As()};9,6");
        var byQuarter = Made.Slots(October.PlusDays(20), days: 41)
            .Select(slot => $"{slot.Start.As()};{slot.End.As()};0,1");

        var export = Read(Made.Lines("von;bis;Verbrauch (kWh)", byDay.Concat(byQuarter)));

        export.Months.Should().HaveCount(2);
        export.Hours.Select(month => month.Month).Should().Equal(new YearMonth(2025, 11));
    }

    [Fact]
    public void A_skipped_reading_is_a_gap_and_no_peak()
    {
        var readings = Made.Slots(October.PlusMonths(1), days: 30)
            .Select((slot, i) => $"{slot.Start.As()};{5_000 + (i / 10)},{i % 10}");

        var export = Read(Made.Lines("Zeitpunkt;Zählerstand (kWh)", readings.Where((_, i) => i is < 500 or > 520)));

        export.Hours.Single().PeakKw.Should().Be(0.4m);
    }

    [Fact]
    public void Gas_has_no_hours()
    {
        var rows = Made.Slots(October, days: 2, minutes: 60).Select(slot => $"{slot.Start.As()};1,5");

        Read(Made.Lines("Beginn;Gasverbrauch (kWh)", rows)).Hours.Should().BeEmpty();
    }

    private static MeterExport Read(string text) => MeterFile.Read(Made.Text(text));
}
