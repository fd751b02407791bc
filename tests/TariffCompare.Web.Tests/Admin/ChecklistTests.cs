using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Web.Admin.Round;
using TariffCompare.Web.Shared;

namespace TariffCompare.Web.Tests.Admin;

public class ChecklistTests
{
    private static ReferenceData Data => FrozenFigures.Market.Data;

    [Theory]
    [InlineData(2026, 12, 22, "2026-12-23")]
    [InlineData(2026, 12, 23, "2027-01-23")]
    [InlineData(2027, 5, 23, "2027-05-25")]
    public void The_next_round_is_on_the_23rd_or_after_the_last_settlement_price(
        int year,
        int month,
        int day,
        string next
    ) => $"{On(new LocalDate(year, month, day)).NextOn:R}".Should().Be(next);

    [Fact]
    public void Old_estimates_and_series_that_no_current_offer_needs_are_no_task()
    {
        var list = On(new LocalDate(2026, 12, 23));

        list.MonthsDue(IndexSeries.Cegh4Day).Should().Equal(new YearMonth(2027, 1));
        list.MonthsDue(IndexSeries.EpexAtBase).Should().Equal(new YearMonth(2026, 11));
        list.MonthsDue(IndexSeries.Egix).Should().NotBeEmpty();
        list.Series.Should().Equal(IndexSeries.Cegh4Day, IndexSeries.EpexAtBase);
    }

    [Theory]
    [InlineData(2027, 2, 2, false)]
    [InlineData(2027, 2, 4, true)]
    public void The_sellers_tariff_is_a_task_from_60_days_before_it_lapses(int year, int month, int day, bool isTask) =>
        On(new LocalDate(year, month, day))
            .OwnTariffs.Any(tariff => tariff.Id == "avia-erdgas-floater")
            .Should()
            .Be(isTask);

    private static Checklist On(LocalDate today) => new(Data, new SellerOptions(), lastFetch: null, check: null, today);
}
