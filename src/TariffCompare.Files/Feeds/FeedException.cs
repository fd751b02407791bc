namespace TariffCompare.Files.Feeds;

internal enum Feed
{
    EnergyCharts,
    StatistikAustria,
    GeoSphere,
    Energietools,
}

internal enum FeedFault
{
    Unreachable,
    TimedOut,
    Busy,
    Refused,
    TooLarge,
    Unreadable,
    Implausible,

    /// <summary>The feed says that its address is going away, and the next version did not answer.</summary>
    Deprecated,

    /// <summary>It answered, but without what it should have by now.</summary>
    Incomplete,
}

/// <param name="detail">The status code of a refusal, the implausible value, or what is missing.</param>
internal sealed class FeedException(Feed feed, FeedFault cause, string? detail = null, Exception? inner = null)
    : Exception($"{feed}: {cause} {detail}".TrimEnd(), inner)
{
    public Feed Feed => feed;

    public FeedFault Cause => cause;

    public string? Detail => detail;
}
