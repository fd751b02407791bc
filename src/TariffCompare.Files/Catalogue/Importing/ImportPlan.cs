using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>What a list would do to the stored tariffs. Nothing is saved yet.</summary>
/// <param name="Rows">In the list's order.</param>
/// <param name="NoLongerCurrent">
/// The offers that the newer market date or their new terms would take out of the ranking.
/// </param>
internal sealed record ImportPlan(
    IReadOnlyList<RowVerdict> Rows,
    IReadOnlyList<TariffChange> Changes,
    IReadOnlyList<OfferLink> NewLinks,
    IReadOnlyList<Tariff> NoLongerCurrent
)
{
    public IEnumerable<RowVerdict> With(RowOutcome outcome) => Rows.Where(row => row.Outcome == outcome);
}

/// <param name="Before">Null for a new offer.</param>
internal sealed record TariffChange(Tariff? Before, Tariff After);

internal enum RowOutcome
{
    New,
    Changed,

    /// <summary>Nothing changes but the day on which the offer was last seen.</summary>
    Confirmed,
    Unchanged,

    /// <summary>The stored offer was seen later than the row.</summary>
    Older,
    Waiting,
}

/// <param name="Stored">The tariff that the row stands for; null if there is none yet.</param>
/// <param name="Result">The tariff as the row leaves it; null if the row changes nothing.</param>
internal sealed record RowVerdict(Sighting Sighting, RowOutcome Outcome, Tariff? Stored, Tariff? Result = null)
{
    public IReadOnlyList<Wait> Waits { get; init; } = [];

    /// <summary>The stored tariffs that the row might be.</summary>
    public IReadOnlyList<Tariff> NearMatches { get; init; } = [];

    /// <summary>Whether an admin's yes is all that the row waits for.</summary>
    public bool CanBeAccepted => Waits.Count > 0 && Waits.All(wait => wait.IsOnlyADoubt);

    public static RowVerdict Waiting(Sighting sighting, Tariff? stored, WaitReason reason, string? detail = null) =>
        new(sighting, RowOutcome.Waiting, stored) { Waits = [new Wait(reason, detail)] };
}

/// <summary>An admin's answer to a row that waits.</summary>
/// <param name="IsAccepted">Saves the row in spite of its doubts; a near match becomes an offer of its own.</param>
/// <param name="LinkTo">The id of the stored tariff that the row stands for.</param>
/// <param name="Areas">Where a new offer is sold; empty for everywhere.</param>
internal sealed record RowDecision(bool IsAccepted = false, string? LinkTo = null, IReadOnlyList<string>? Areas = null);
