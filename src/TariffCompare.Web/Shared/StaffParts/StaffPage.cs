using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Parts;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Shared.StaffParts;

/// <summary>A page or part on which signed-in staff change something.</summary>
public abstract class StaffPage : ComponentBase
{
    /// <summary>What came of the last <see cref="TryAsync"/>, for an <c>OutcomeNotice</c>.</summary>
    protected Outcome? Outcome { get; set; }

    protected bool IsBusy { get; private set; }

    [CascadingParameter]
    private Task<AuthenticationState> Authentication { get; set; } = null!;

    /// <summary>
    /// Runs one read or write as the signed-in user. A known failure becomes a message, and the page keeps its inputs.
    /// </summary>
    /// <param name="action">Returns the message for its success, if it has one.</param>
    private protected async Task<bool> TryAsync(Func<Actor, Task<string?>> action)
    {
        // A double click must not save twice.
        if (IsBusy)
        {
            return false;
        }

        IsBusy = true;
        try
        {
            var actor = (await Authentication).User.AsActor();
            Outcome = await action(actor) is { } success ? new Outcome(success, Failed: false) : null;
            return true;
        }
        catch (Exception failure) when (Failures.Explain(failure) is { } message)
        {
            Outcome = new Outcome(message, Failed: true);
            return false;
        }
        finally
        {
            IsBusy = false;
        }
    }
}
