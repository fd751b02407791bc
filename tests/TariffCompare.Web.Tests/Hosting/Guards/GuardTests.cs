using System.Net;
using System.Net.WebSockets;
using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Web.Hosting.Guards;

namespace TariffCompare.Web.Tests.Hosting.Guards;

public sealed class GuardTests : IAsyncLifetime
{
    private const string Request = """{"commodity": "gas", "postcode": "4020", "annualKwh": 15000}""";

    private readonly RunningSite site = new()
    {
        Settings = ["--RateLimit:PerMinute=3", "--RateLimit:SignInsPerMinute=2", "--RateLimit:OpenPagesPerClient=2"],
    };

    public ValueTask InitializeAsync() => site.InitializeAsync();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task One_client_too_many_calls_gets_429_while_health_and_other_clients_go_on()
    {
        List<HttpResponseMessage> answers = [];
        for (var call = 0; call < 4; call++)
        {
            answers.Add(await site.PostAsync("comparisons", Request));
        }

        answers.Select(answer => (int)answer.StatusCode).Should().Equal(200, 200, 200, 429);
        (answers[^1].Headers.RetryAfter?.Delta, answers[^1].Content.Headers.ContentType?.MediaType)
            .Should()
            .Be((TimeSpan.FromMinutes(1), "application/problem+json"));
        (await site.Http.GetAsync("/health")).StatusCode.Should().Be(HttpStatusCode.OK);

        // As a proxy on this machine would pass on another client
        site.Http.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.7");
        (await site.PostAsync("comparisons", Request)).StatusCode.Should().Be(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_sign_in_without_its_form_token_is_refused_and_tries_are_limited()
    {
        List<int> statuses = [];
        for (var attempt = 0; attempt < 3; attempt++)
        {
            using var form = new FormUrlEncodedContent([
                new("_handler", "sign-in"),
                new("email", "someone@example.org"),
                new("password", RunningSite.Password),
            ]);
            statuses.Add((int)(await site.Http.PostAsync("/account/sign-in", form)).StatusCode);
        }

        statuses.Should().Equal(400, 400, 429);
    }

    [Fact]
    public async Task Behind_https_every_answer_has_its_headers_and_every_cookie_is_secure()
    {
        site.Http.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
        List<string> cookies = [];
        foreach (var path in (string[])["/", "/nothing", "/health", "/account/sign-in", "/language/en"])
        {
            using var answer = await site.Http.GetAsync(path);

            answer
                .Headers.GetValues("Content-Security-Policy")
                .First()
                .Should()
                .Contain("default-src 'self'")
                .And.Contain("frame-ancestors 'none'");
            answer
                .Headers.Select(header => header.Key)
                .Should()
                .Contain(["X-Content-Type-Options", "Referrer-Policy", "Strict-Transport-Security"])
                .And.NotContain("Server");
            cookies.AddRange(answer.Headers.TryGetValues("Set-Cookie", out var set) ? set : []);
        }

        cookies
            .Should()
            .HaveCountGreaterThan(1)
            .And.OnlyContain(cookie => cookie.Contains("secure") && cookie.Contains("httponly"));
    }

    [Fact]
    public async Task Live_connections_are_limited_and_an_abandoned_one_gives_its_place_back()
    {
        async Task<ClientWebSocket> ConnectAsync()
        {
            var socket = new ClientWebSocket { Options = { Proxy = null } };
            await socket.ConnectAsync(new($"ws{site.Url[4..]}/_blazor"), CancellationToken.None);
            return socket;
        }

        using var first = await ConnectAsync();
        using var second = await ConnectAsync();
        await FluentActions.Awaiting(ConnectAsync).Should().ThrowAsync<WebSocketException>().WithMessage("*429*");

        // A household then gets a page that asks for no connection, with its answer and a form to send.
        (await site.HtmlAsync("/?was.annualKwh=15000&annualKwh=18000"))
            .Should()
            .Contain("18.000")
            .And.Contain("Berechnen")
            .And.NotContain("blazor.web");

        // One breaks off; the other stays open and never says a word.
        first.Abort();
        await Eventually.HoldsAsync(() => site.Services.GetRequiredService<LiveConnections>().Open == 0);
        (await site.HtmlAsync("/")).Should().Contain("blazor.web");
    }

    [Fact]
    public void The_data_folder_is_for_its_owner_only()
    {
        if (!OperatingSystem.IsWindows())
        {
            var home = Directory.CreateDirectory(Path.Combine(site.Home, "shared"), (UnixFileMode)0b111_101_101);

            new Store.Database.DataHome(home.FullName).Prepare();

            File.GetUnixFileMode(home.FullName).Should().Be((UnixFileMode)0b111_000_000);
        }
    }
}
