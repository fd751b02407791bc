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
}

/// <param name="detail">The status code of a refusal, or the implausible value.</param>
internal sealed class FeedException(Feed feed, FeedFault cause, string? detail = null, Exception? inner = null)
    : Exception($"{feed}: {cause} {detail}".TrimEnd(), inner)
{
    public Feed Feed => feed;

    public FeedFault Cause => cause;

    public string? Detail => detail;
}
