using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;

namespace TariffCompare.Files.Tests.Indices;

public class DueValuesTests
{
    private static readonly LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("cegh-4day", 22, 12)]
    [InlineData("cegh-4day", 23, 13)]
    [InlineData("epex-at-base", 31, 11)]
    [InlineData("vpi-2020", 19, 10)]
    [InlineData("vpi-2020", 20, 11)]
    public void A_month_is_due_once_its_publisher_has_it(string series, int dayOfDecember, int monthFromJanuary) =>
        DueValues
            .NewestPublished(IndexSeries.Find(series)!, new(2026, 12, dayOfDecember))
            .Should()
            .Be(new YearMonth(2026, 1).PlusMonths(monthFromJanuary - 1));

    [Fact]
    public void Missing_months_are_those_inside_a_series_and_those_overdue()
    {
        var market = new MarketData(
            new[] { 8, 10 }.Select(month => new IndexValue(
                IndexSeries.Egix,
                new(2026, month),
                40,
                Basis.Published,
                "eex"
            ))
        );

        DueValues.Of(IndexSeries.Egix, market, Today).Missing.Select(month => month.Month).Should().Equal(9, 11, 12);
    }
}
