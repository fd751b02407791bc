using System.Net;
using TariffCompare.Store.Database;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Hosting;

public class DataHealthTests
{
    [Fact]
    public async Task A_monitor_sees_the_ages_and_gets_503_once_something_is_too_old()
    {
        await using var site = new RunningSite
        {
            FiguresFolder = FrozenFigures.Market.Folder,
            Settings = ["--Backups:Keep=2"],
        };
        await site.InitializeAsync();
        await Eventually.HoldsAsync(() => site.Get<DailyBackups>().List().Count == 1);

        var fresh = await site.Http.GetAsync("/health/data");
        var checks = (await fresh.JsonAsync())["checks"]!;
        fresh.StatusCode.Should().Be(HttpStatusCode.OK);
        ((int?)checks["market-list-gas"]!["ageDays"], (int?)checks["last-backup"]!["ageDays"]).Should().Be((31, 0));
        (await StaleOnAsync(2027, 1, 4)).Should().Equal("last-backup");
        (await StaleOnAsync(2027, 1, 5))
            .Should()
            .BeEquivalentTo("last-backup", "market-list-gas", "market-list-electricity");
        (await StaleOnAsync(2027, 2, 2)).Should().Contain(["lead-series-gas", "lead-series-electricity"]);
        (await site.Http.GetStringAsync("/health")).Should().Be("ok");

        async Task<IEnumerable<string>> StaleOnAsync(int year, int month, int day)
        {
            site.Clock.Reset(Instant.FromUtc(year, month, day, 9, 0));
            var answer = await site.Http.GetAsync("/health/data");
            answer.StatusCode.Should().Be(HttpStatusCode.ServiceUnavailable);
            var all = (await answer.JsonAsync())["checks"]!.AsObject();
            return all.Where(check => (string?)check.Value!["status"] == "Unhealthy").Select(check => check.Key);
        }
    }
}
