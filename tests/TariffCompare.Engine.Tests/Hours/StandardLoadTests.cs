using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Engine.Tests.Hours;

public class StandardLoadTests
{
    private static HourlyData Hours => WholeMarket.Hours;

    [Theory]
    [InlineData(2024, 81.42)]
    [InlineData(2025, 98.94)]
    public void The_plain_mean_of_a_years_hours_is_the_known_one(int year, decimal mean) =>
        DaysOf(year).SelectMany(day => Hours.PricesOf(day)!.Hours).Average().Should().BeApproximately(mean, 0.005m);

    [Theory]
    [InlineData(2024, "h0", 84.93)]
    [InlineData(2024, "pv", 94.74)]
    [InlineData(2024, "pv-battery", 99.53)]
    [InlineData(2025, "h0", 103.06)]
    [InlineData(2025, "pv", 117.18)]
    [InlineData(2025, "pv-battery", 120.72)]
    [InlineData(2025, "g0", 103.06)]
    [InlineData(2025, "l0", 103.06)]
    public void A_profile_achieves_its_known_yearly_mean(int year, string profile, decimal mean)
    {
        var days = DaysOf(year).Select(Hours.StandardLoadOf(LoadProfile.Find(profile)!)!.On).ToList();

        var achieved = days.Sum(day => day.WeightedBy(Hours.PricesOf(day.Day)!)) / days.Sum(day => day.TotalKwh);

        achieved.Should().BeApproximately(mean, 0.005m);
    }

    [Theory]
    [InlineData("2026-03-20", "winter", "workday")]
    [InlineData("2026-03-21", "transition", "saturday")]
    [InlineData("2026-04-03", "transition", "workday")]
    [InlineData("2026-04-06", "transition", "sunday")]
    [InlineData("2026-05-14", "transition", "sunday")]
    [InlineData("2026-05-15", "summer", "workday")]
    [InlineData("2026-05-25", "summer", "sunday")]
    [InlineData("2026-06-04", "summer", "sunday")]
    [InlineData("2026-08-15", "summer", "sunday")]
    [InlineData("2026-09-14", "summer", "workday")]
    [InlineData("2026-09-15", "transition", "workday")]
    [InlineData("2026-10-31", "transition", "saturday")]
    [InlineData("2027-11-01", "winter", "sunday")]
    [InlineData("2026-12-24", "winter", "saturday")]
    [InlineData("2023-12-24", "winter", "sunday")]
    public void A_date_takes_its_season_and_kind_of_day(string date, string period, string kind)
    {
        ProfileCalendar.PeriodOf(Day(date), LoadProfile.H0).Should().Be(period);
        ProfileCalendar.KindOf(Day(date)).Should().Be(kind);
    }

    [Fact]
    public void The_short_day_skips_two_o_clock_and_the_long_day_has_it_twice()
    {
        ViennaDay.ClockHoursOf(Day("2026-03-29")).Should().HaveCount(23).And.StartWith([0, 1, 3]);
        ViennaDay.ClockHoursOf(Day("2026-10-25")).Should().HaveCount(25).And.StartWith([0, 1, 2, 2, 3]);
    }

    [Theory]
    [InlineData(0.99, null)]
    [InlineData(1.0, 1.0)]
    [InlineData(-5.0, null)]
    public void A_mean_below_one_euro_gives_no_factor(double price, double? factor)
    {
        var day = Day("2026-07-01");
        var data = new HourlyData([new DayPrices(day, Enumerable.Repeat((decimal)price, 24))], [], []);

        Reduction.Of([new DayLoad(day, [.. Enumerable.Repeat(1m, 24)])], data).SpotFactor.Should().Be((decimal?)factor);
    }

    private static DateInterval DaysOf(int year) => new(new LocalDate(year, 1, 1), new LocalDate(year, 12, 31));
}
