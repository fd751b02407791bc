using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;

namespace TariffCompare.Files.Tests.Indices;

public class HourlyPriceTests
{
    private static readonly LocalDate October = new(2025, 10, 1);

    [Fact]
    public void An_hour_is_the_mean_of_its_quarters_and_only_whole_priced_days_are_kept()
    {
        var gap = October.PlusDays(32);
        var zeros = October.PlusDays(33);
        var rows = Made.Slots(October, days: 35)
            .Where(slot => slot.Start.LocalDateTime != gap.At(new LocalTime(12, 15)))
            .Select(slot =>
                $"{slot.Start.As()};{(slot.Start.Date == zeros ? 0 : slot.Start.Hour + slot.Start.Minute)}"
            );

        var import = IndexFile.Read(IndexSeries.EpexAtBase, Made.Text(Made.Lines("Beginn;Preis EUR/MWh", rows)));

        import.Hours.Select(day => day.Day).Should().HaveCount(33).And.NotContain([gap, zeros]);
        import
            .Hours.Single(day => day.Day == new LocalDate(2025, 10, 26))
            .Hours.Should()
            .StartWith([22.5m, 23.5m, 24.5m, 24.5m, 25.5m]);
    }
}
