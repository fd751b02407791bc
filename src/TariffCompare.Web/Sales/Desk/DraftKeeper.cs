using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>
/// Saves one desk's draft behind the typing: one write at a time, and only the newest texts. For use on the page's own
/// thread.
/// </summary>
internal sealed class DraftKeeper(QuoteDrafts drafts, DraftKey? key)
{
    private Draft? waiting;

    /// <summary>Null until the first save.</summary>
    public DraftKey? Key { get; private set; } = key;

    /// <summary>Why the newest texts are not saved; null if they are.</summary>
    public string? Failure { get; private set; }

    /// <summary>Completes when nothing is left to save.</summary>
    public Task Saving { get; private set; } = Task.CompletedTask;

    public Task KeepAsync(Actor actor, Draft draft)
    {
        waiting = draft;
        if (Saving.IsCompleted)
        {
            Saving = SaveWaitingAsync(actor);
        }

        return Saving;
    }

    private async Task SaveWaitingAsync(Actor actor)
    {
        while (waiting is { } draft)
        {
            waiting = null;
            try
            {
                // SQLite blocks its thread, and the page must go on answering keys.
                Key = await Task.Run(() => drafts.SaveAsync(actor, Key, draft));
                Failure = null;
            }
            catch (Exception failure) when (Failures.Explain(failure) is { } message)
            {
                Failure = message;
            }
        }
    }
}
