using System.Text.Json;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Indices;
using static TariffCompare.Files.Tests.Feeds.StubServer;

namespace TariffCompare.Files.Tests.Feeds;

public class FeedClientTests
{
    private const string VpiHeading = "C-VPIZR-0;C-VPICOICOP18_5-0;F-VPIMZBM\n";

    private static readonly YearMonth September = new(2025, 9);
    private static readonly YearMonth October = new(2025, 10);

    [Fact]
    public async Task Hours_and_quarter_hours_become_months_without_the_next_days_slot()
    {
        var slots = Made.Slots(new(2025, 9, 1), 30, 60).Concat(Made.Slots(new(2025, 10, 1), 32).SkipLast(95));
        using var server = new StubServer(Prices(slots, start => start.Month * 10));

        var (import, _) = await server.Client.FetchEpexAsync(September, October, default);

        import
            .Values.Should()
            .Equal(new ImportedValue(September, 90, Basis.Published), new ImportedValue(October, 100, Basis.Published));
        import.IncompleteMonths.Should().BeEmpty();
        server.Paths.Should().Equal("/price?bzn=AT&start=2025-09-01&end=2025-10-31");
    }

    [Fact]
    public async Task A_null_price_or_a_window_without_data_leaves_months_incomplete()
    {
        using var server = new StubServer(
            Prices(Made.Slots(new(2025, 9, 1), 30, 60), start => start is { Day: 5, Hour: 5 } ? null : 1),
            Answer(status: 404),
            Answer(status: 404)
        );

        var (import, _) = await server.Client.FetchEpexAsync(September, September.PlusMonths(12), default);

        import.Values.Should().BeEmpty();
        import.IncompleteMonths.Should().HaveCount(13);
    }

    [Fact]
    public async Task The_VPI_is_the_total_index_and_its_newest_month_an_estimate()
    {
        using var server = new StubServer(
            Answer(
                VpiHeading
                    + "VPIZR-202510;VPICOICOP18-0;129,1\nVPIZR-202509;VPICOICOP18-0;128,5\nVPIZR-2024;VPICOICOP18-0;123,8\nVPIZR-202509;VPICOICOP18-01;140"
            )
        );

        var import = await server.Client.FetchVpiAsync(IndexSeries.Vpi2020, default);

        import
            .Values.Should()
            .Equal(
                new ImportedValue(September, 128.5m, Basis.Published),
                new ImportedValue(October, 129.1m, Basis.Estimated)
            );
        server.Paths.Should().Equal("/data/OGD_vpi20c18_VPI_2020COICOP18_1.csv");
    }

    [Fact]
    public async Task Temperatures_come_by_day_for_the_stations_that_reported()
    {
        using var server = new StubServer(
            Answer(
                "time,station,tl_mittel,substation\n2026-01-01T00:00+00:00,56,-1.5,1\n2026-01-01T00:00+00:00,30,,2\n2026-01-01T00:00+00:00,105,2.0,3\n2026-01-02T00:00+00:00,56,,1"
            )
        );

        var day = (await server.Client.FetchTemperaturesAsync(new(2026, 1, 1), new(2026, 1, 2), default)).Single();

        day.Date.Should().Be(new LocalDate(2026, 1, 1));
        day.Celsius.Should()
            .Equal(
                new Dictionary<WeatherStation, decimal> { [WeatherStation.Linz] = -1.5m, [WeatherStation.Wien] = 2 }
            );
        server
            .Paths.Single()
            .Should()
            .EndWith(
                "klima-v2-1d?parameters=tl_mittel&station_ids=56,30,48,105&start=2026-01-01&end=2026-01-02&output_format=csv"
            );
    }

    [Theory]
    [InlineData("", 404)]
    [InlineData("""{"deprecated":true}""", 200)]
    public async Task Version_2_is_asked_once_version_1_is_gone_or_deprecated(string body, int status)
    {
        var points = Made.Slots(new(2025, 9, 1), 30, 60)
            .Select(slot => new { timestamp = slot.Start.ToDateTimeOffset(), values = new { day_ahead_price = 90 } });
        using var server = new StubServer(
            Answer(body, status),
            Answer(JsonSerializer.Serialize(new { unit = "EUR / MWh", data = points }))
        );

        var (import, isDeprecated) = await server.Client.FetchEpexAsync(September, September, default);

        (import.Values.Single().Value, isDeprecated).Should().Be((90, false));
        server.Paths.Last().Should().Be("/v2/price?bzn=AT&start=2025-09-01&end=2025-09-30");
    }

    [Fact]
    public async Task A_server_fault_is_tried_again_and_each_request_says_who_asks()
    {
        using var server = new StubServer(Answer(status: 502), Answer(VpiHeading + "VPIZR-202510;VPICOICOP18-0;129,1"));

        (await server.Client.FetchVpiAsync(IndexSeries.Vpi2015, default)).Values.Should().ContainSingle();
        server
            .Headers.Where(line => line.StartsWith("User-Agent: TariffCompare/", StringComparison.Ordinal))
            .Should()
            .HaveCount(2);
    }

    [Fact]
    public async Task A_short_pause_is_waited_for()
    {
        using var server = new StubServer(
            Answer(status: 429, header: "Retry-After: 1"),
            Answer(VpiHeading + "VPIZR-202510;VPICOICOP18-0;129,1")
        );

        (await server.Client.FetchVpiAsync(IndexSeries.Vpi2015, default)).Values.Should().ContainSingle();
        server.Paths.Should().HaveCount(2);
    }

    [Theory]
    [InlineData("", 429, "Retry-After: 3600", "Busy")]
    [InlineData("", 429, "Retry-After: 0", "Busy")]
    [InlineData("", 404, "Server: stub", "Refused")]
    [InlineData("""{"data":[{"timestamp":"2025-09-01T00:00:00"}]}""", 200, "Server: stub", "Unreadable")]
    [InlineData("", 500, "Server: stub", "Refused")]
    [InlineData("", 200, "Content-Length: 99999999", "TooLarge")]
    [InlineData("{", 200, "Content-Length: 99", "Unreachable")]
    [InlineData("<html>", 200, "Server: stub", "Unreadable")]
    [InlineData("""{"unix_seconds":[1756677600],"price":[]}""", 200, "Server: stub", "Unreadable")]
    [InlineData("""{"unix_seconds":[1756677600],"price":[9],"unit":"ct/kWh"}""", 200, "Server: stub", "Unreadable")]
    [InlineData("""{"unix_seconds":[1756677600],"price":[99999]}""", 200, "Server: stub", "Implausible")]
    public async Task A_failure_names_its_cause(string body, int status, string header, string cause)
    {
        using var server = new StubServer([.. Enumerable.Repeat(Answer(body, status, header), 3)]);

        (await Assert.ThrowsAsync<FeedException>(() => server.Client.FetchEpexAsync(September, September, default)))
            .Cause.Should()
            .Be(Enum.Parse<FeedFault>(cause));
    }

    [Fact]
    public async Task An_implausible_temperature_is_refused()
    {
        using var server = new StubServer(Answer("time,station,tl_mittel\n2026-01-01T00:00+00:00,56,-999"));

        (
            await Assert.ThrowsAsync<FeedException>(() =>
                server.Client.FetchTemperaturesAsync(new(2026, 1, 1), new(2026, 1, 1), default)
            )
        )
            .Detail.Should()
            .Be("-999");
    }

    [Fact]
    public async Task Silence_is_a_time_out_but_the_callers_cancellation_is_not()
    {
        using var server = new StubServer();
        server.Options.Timeout = TimeSpan.FromMilliseconds(100);

        (await Assert.ThrowsAsync<FeedException>(() => server.Client.FetchVpiAsync(IndexSeries.Vpi2020, default)))
            .Cause.Should()
            .Be(FeedFault.TimedOut);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            server.Client.FetchVpiAsync(IndexSeries.Vpi2020, new(canceled: true))
        );
    }

    private static string Prices(
        IEnumerable<(ZonedDateTime Start, ZonedDateTime End)> slots,
        Func<ZonedDateTime, decimal?> priceAt
    ) =>
        Answer(
            JsonSerializer.Serialize(
                new
                {
                    unix_seconds = slots.Select(slot => slot.Start.ToInstant().ToUnixTimeSeconds()),
                    price = slots.Select(slot => priceAt(slot.Start)),
                    unit = "EUR / MWh",
                }
            )
        );
}
