using System.Globalization;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.JSInterop;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>The quote desk. Its inputs live in a stored draft, and the URL names only that draft, because URLs end up in logs.</summary>
public sealed partial class DeskPage : IDisposable
{
    private DeskForms forms = null!;
    private DraftKeeper keeper = null!;
    private DeskResult? result;
    private EarlierVersion? earlier;
    private long? draftInUrl;
    private bool marksEmptyFields;
    private bool isLeaving;

    public void Dispose() => Navigation.LocationChanged -= OnLocationChanged;

    protected override Task OnInitializedAsync()
    {
        Navigation.LocationChanged += OnLocationChanged;
        return OpenAsync();
    }

    private static string PrefixOf(DeskOffer offer) => $"{Choice.ValueOf(offer.Commodity)}-";

    private void OnLocationChanged(object? sender, LocationChangedEventArgs change)
    {
        if (new Uri(change.Location).AbsolutePath == QuoteRoutes.Desk)
        {
            _ = InvokeAsync(async () =>
            {
                await OpenAsync();
                StateHasChanged();
            });
        }
    }

    private async Task OpenAsync()
    {
        (Quote? draft, QuoteInputs inputs, earlier, Outcome) = (null, [], null, null);
        if (long.TryParse(Form.FromUrl(Navigation.Uri)["draft"], CultureInfo.InvariantCulture, out var id))
        {
            await TryAsync(async actor =>
            {
                var found = await Reader.FindAsync(actor, id) ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
                if (found.Status != QuoteStatus.Draft)
                {
                    Navigation.NavigateTo(QuoteRoutes.PageOf(found), replace: true);
                    return null;
                }

                (draft, inputs, earlier) = (
                    found,
                    found.Content.ReadInputs(),
                    EarlierVersion.Of(found, await Reader.VersionsAsync(actor, found))
                );
                return null;
            });
        }

        (forms, keeper, draftInUrl) = (
            new(inputs),
            new(Drafts, draft is null ? null : new(draft.Id, draft.Revision)),
            draft?.Id
        );
        marksEmptyFields = isLeaving = false;
        Update();
    }

    private DeskResult Update() =>
        result = new(forms, Seller.Value, Clock.Today(), Snapshots.Current, marksEmptyFields);

    private Task CustomerChangedAsync(string name)
    {
        forms.Follow(name);
        return ChangedAsync();
    }

    private async Task ChangedAsync()
    {
        if (isLeaving)
        {
            return;
        }

        Outcome = null;
        Update();
        await keeper.KeepAsync(
            (await SignIn.GetAuthenticationStateAsync()).User.AsActor(),
            forms.ToDraft(Clock.Today())
        );
        if (keeper.Key is { Id: var id } && id != draftInUrl)
        {
            draftInUrl = id;
            try
            {
                await Browser.InvokeVoidAsync("tariffCompare.keepInUrl", QuoteRoutes.DraftOf(id), false);
            }
            catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
            {
                // The draft is in the list, and the next key tries again.
                draftInUrl = null;
            }
        }
    }

    private async Task SaveAsNewAsync()
    {
        (keeper, earlier) = (new(Drafts, null), null);
        await ChangedAsync();
        Outcome = keeper.Failure is null ? new(T("Desk.SavedAsNew"), Failed: false) : null;
    }

    private async Task IssueAsync()
    {
        // An admin may have changed a figure since the last key, and the seller has read the old one out to the customer.
        var seen = result!.Proposals?.Select(proposal => proposal.Offer.Amounts).ToList();
        marksEmptyFields = true;
        var current = Update();
        if (current.Freeze() is not { } frozen)
        {
            Outcome = new(
                current.OpenFields.Count > 0
                    ? T("Desk.CheckFirst", Show.List(current.OpenFields))
                    : T("Desk.NothingToQuote"),
                Failed: true
            );
        }
        else if (seen?.SequenceEqual(current.Proposals!.Select(proposal => proposal.Offer.Amounts)) != true)
        {
            Outcome = new(T("Desk.FiguresChanged"), Failed: true);
        }
        else
        {
            var draft = forms.ToDraft(Clock.Today());
            await LeaveAsync(async actor =>
                QuoteRoutes.PageOf(await Drafts.IssueAsync(actor, keeper.Key, draft, frozen, current.ValidUntil))
            );
        }
    }

    private Task DiscardAsync() =>
        LeaveAsync(async actor =>
        {
            await Drafts.DiscardAsync(actor, keeper.Key!);
            return QuoteRoutes.List;
        });

    /// <summary>Ends the draft with a write that names the next page. A second click, or a key after the first, does nothing.</summary>
    private async Task LeaveAsync(Func<Actor, Task<string>> write)
    {
        if (!isLeaving)
        {
            isLeaving = true;
            await keeper.Saving;
            isLeaving = await TryAsync(async actor =>
            {
                Navigation.NavigateTo(await write(actor), replace: true);
                return null;
            });
        }
    }
}
