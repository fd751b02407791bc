namespace TariffCompare.Web.Hosting.Guards;

/// <summary>The configuration section <c>RateLimit</c>. Zero turns a limit off.</summary>
internal sealed class RateLimitOptions
{
    private const int UsualPerMinute = 1_200;

    /// <summary>API calls of one client.</summary>
    public int PerMinute { get; set; } = UsualPerMinute;

    /// <summary>Forms that one client posts to the account pages.</summary>
    public int SignInsPerMinute { get; set; } = 20;

    /// <summary>Requests for a quote or a call that one client sends.</summary>
    public int QuoteRequestsPerHour { get; set; } = 10;

    /// <summary>Pages that one client loads. Unless set, it is off whenever the API's limit is.</summary>
    public int? PagesPerMinute { get; set; }

    /// <summary>Live pages of all clients together.</summary>
    public int OpenPages { get; set; } = 500;

    public int OpenPagesPerClient { get; set; } = 250;

    public int PagesPerMinuteOrDefault => PagesPerMinute ?? (PerMinute == 0 ? 0 : UsualPerMinute);
}
