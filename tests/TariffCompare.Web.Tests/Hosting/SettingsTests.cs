using System.Net;
using Microsoft.Extensions.Configuration;
using TariffCompare.Web.Hosting;
using TariffCompare.Web.Hosting.Guards;

namespace TariffCompare.Web.Tests.Hosting;

public class SettingsTests
{
    [Theory]
    [InlineData("Proxy:Addresses", "10.0.0.1, proxy.example.org")]
    [InlineData("Proxy:Addresses", "10.0.0.0/33")]
    [InlineData("Proxy:Addresses", "10.1")]
    [InlineData("RateLimit:PerMinute", "many")]
    [InlineData("RateLimit:OpenPages", "-1")]
    [InlineData("Feeds:Daily", "ja")]
    [InlineData("Feeds:Timeout", "60")]
    [InlineData("Feeds:Timeout", "0")]
    [InlineData("Feeds:GeoSphere", "geosphere")]
    [InlineData("Seller:QuoteValidDays", "0")]
    [InlineData("Seller:SiteAddress", "tarife.example.org")]
    [InlineData("Backups:Keep", "")]
    [InlineData("Logging:LogLevel:Default", "loud")]
    public void A_bad_setting_is_named_in_one_line(string key, string value) =>
        FluentActions
            .Invoking(() => SettingsCheck.Require(With(key, value)))
            .Should()
            .Throw<BadSettingException>()
            .Which.Message.Should()
            .StartWith($"The setting {key} is")
            .And.NotContain("\n");

    [Theory]
    [InlineData("Host", "")]
    [InlineData("Host", "smtp.example.org:587")]
    [InlineData("Port", "70000")]
    [InlineData("Security", "ssl3")]
    [InlineData("From", "")]
    [InlineData("From", "a@example.org\nBcc: b@example.org")]
    [InlineData("Notify", "office")]
    [InlineData("User", "")]
    [InlineData("Password", "")]
    public void A_bad_mail_setting_is_named_in_one_line_without_the_password(string name, string value)
    {
        var settings = new Dictionary<string, string?>
        {
            ["Mail:Host"] = "smtp.example.org",
            ["Mail:From"] = "angebote@example.org",
            ["Mail:User"] = "site",
            ["Mail:Password"] = "secret",
            [$"Mail:{name}"] = value,
        };

        FluentActions
            .Invoking(() => SettingsCheck.Require(new ConfigurationBuilder().AddInMemoryCollection(settings).Build()))
            .Should()
            .Throw<BadSettingException>()
            .Which.Message.Should()
            .StartWith($"The setting Mail:{name} is")
            .And.NotContainAny("\n", "secret");
    }

    [Fact]
    public void A_mistyped_name_is_found() =>
        SettingsCheck.UnknownIn(With("Feeds:Dayly", "true")).Should().Equal("Feeds:Dayly");

    [Fact]
    public async Task A_bad_setting_stops_the_program_before_it_creates_a_database()
    {
        var home = Directory.CreateTempSubdirectory("tariffcompare-");
        await File.WriteAllTextAsync(
            Path.Combine(home.FullName, "settings.json"),
            """{"Proxy": {"Addresses": ["nginx"]}}"""
        );

        var run = await ProgramRun.OfAsync(home.FullName, ["--urls", "http://127.0.0.1:0"]);
        var files = home.GetFiles().Select(file => file.Name).ToList();
        home.Delete(recursive: true);

        run.ExitCode.Should().Be(1);
        run.Error.TrimEnd().Should().Contain("Proxy:Addresses").And.NotContain("\n");
        files.Should().Equal("settings.json");
    }

    [Fact]
    public async Task Behind_two_proxies_each_visitor_has_a_limit_of_their_own_and_cannot_choose_it()
    {
        await using var site = new RunningSite
        {
            Settings = ["--RateLimit:PerMinute=1", "--Proxy:Addresses=198.51.100.0/24, 2001:db8::1"],
        };
        await site.InitializeAsync();

        HttpStatusCode[] answers =
        [
            await AskAsync("192.0.2.1, 198.51.100.7"),
            await AskAsync("192.0.2.2, 198.51.100.7"),
            await AskAsync("192.0.2.3, 192.0.2.1, 198.51.100.8"),
        ];

        answers.Should().Equal(HttpStatusCode.OK, HttpStatusCode.OK, HttpStatusCode.TooManyRequests);

        async Task<HttpStatusCode> AskAsync(string forwardedFor)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/api/v1/tariffs?commodity=gas");
            request.Headers.Add("X-Forwarded-For", forwardedFor);
            return (await site.Http.SendAsync(request)).StatusCode;
        }
    }

    private static IConfiguration With(string key, string value) =>
        new ConfigurationBuilder().AddInMemoryCollection([KeyValuePair.Create(key, (string?)value)]).Build();
}
