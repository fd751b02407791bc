using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Tests.Consumption;

public class SplitTests
{
    [Theory]
    [InlineData("2024-01-31", 1, "2024-02-28")]
    [InlineData("2024-02-29", 12, "2025-02-27")]
    [InlineData("2024-02-29", 48, "2028-02-28")]
    public void A_day_that_a_month_lacks_becomes_its_last(string start, int months, string lastDay) =>
        (Gas(start) with { Months = months }).Compare().Days.End.Should().Be(Day(lastDay));

    [Fact]
    public void An_even_profile_goes_by_days() =>
        (Gas("2025-01-01", 365) with { Profile = LoadProfile.Even })
            .OfferOf(Avia)
            .Months.Take(2)
            .Select(month => Math.Round(month.Kwh, 6))
            .Should()
            .Equal(31, 28);

    [Fact]
    public void A_listed_month_is_shared_by_days_across_the_anniversary()
    {
        var request = Electricity("2025-03-11") with
        {
            Months = 13,
            MonthlyKwh = new Dictionary<YearMonth, decimal> { [Month("2026-03")] = 310, [Month("2026-04")] = 0 },
        };

        request.DetailOf(Classic).Statement.Years[1].Kwh.Should().Be(210);
    }

    [Theory]
    [InlineData("2024-01-01", false)]
    [InlineData("2027-01-01", true)]
    public void Days_without_a_temperature_are_reported(string start, bool typical) =>
        Gas(start).Compare().Caveats.Contains(Caveat.TypicalWeather).Should().Be(typical);
}
