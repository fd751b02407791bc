using TariffCompare.Files.Feeds;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.Feeds;

/// <summary>What came of the last fetch of one thing. It is stored, and so outlives a restart.</summary>
/// <param name="Subject">A series' id, <see cref="Temperatures"/> or <see cref="Offers"/>.</param>
internal sealed record FeedResult(string Subject, int Changed = 0)
{
    public const string Temperatures = "temperatures";
    public const string Offers = "offers";

    /// <summary>The rows that an admin must look at.</summary>
    public int Waiting { get; init; }

    /// <summary>There may be one although something was saved.</summary>
    public FeedFailure? Failure { get; init; }

    /// <summary>Null if there has been none.</summary>
    public Instant? LastSuccess { get; init; }

    public string Name() =>
        Subject switch
        {
            Temperatures => T("Log.Temperatures"),
            Offers => T("Round.Feeds.Offers"),
            _ => Names.Of(IndexSeries.Named(Subject)),
        };
}

/// <summary>A feed's own fault is kept by its cause, so that each admin reads it in their language.</summary>
/// <param name="Cause">Null for any other failure, whose message is the <paramref name="Detail"/>.</param>
internal sealed record FeedFailure(Feed? Feed, FeedFault? Cause, string? Detail)
{
    public static FeedFailure? Of(Exception? failure) =>
        failure switch
        {
            null => null,
            FeedException known => new FeedFailure(known.Feed, known.Cause, known.Detail),
            _ => new FeedFailure(Feed: null, Cause: null, Failures.Explain(failure) ?? failure.Message),
        };

    public string InWords() =>
        this is { Feed: { } feed, Cause: { } cause }
            ? FileProblems.For(new FeedException(feed, cause, Detail))
            : Detail ?? "";
}

internal sealed record FeedRun(Instant At, IReadOnlyList<FeedResult> Results)
{
    public const string NoteName = "feeds";

    public IEnumerable<FeedResult> Failed() => Results.Where(result => result.Failure is not null);
}
