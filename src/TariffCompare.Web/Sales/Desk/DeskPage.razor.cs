using System.Globalization;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.JSInterop;
using TariffCompare.Engine.Billing;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Parts;
using TariffCompare.Web.Shared.Problems;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>
/// The quote desk. Its inputs live in a stored draft, and the URL names only that draft, because URLs end up in logs.
/// </summary>
public sealed partial class DeskPage : IDisposable
{
    private DeskForms forms = null!;
    private DraftKeeper keeper = null!;
    private DeskResult? result;
    private EarlierVersion? earlier;
    private IReadOnlyList<KnownCustomer> known = [];
    private string? recognisedBy;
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

    private static List<Amounts> AmountsOf(DeskResult desk) =>
        desk.Proposals?.Select(proposal => proposal.Offer.Amounts).ToList() ?? [];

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
        Quote? draft = null;
        QuoteInputs inputs = [];
        earlier = null;
        known = [];
        Outcome = null;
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

                var versions = await Reader.VersionsAsync(actor, found);
                var storedInputs = found.Content.ReadInputs();
                earlier = EarlierVersion.Of(found, versions);
                inputs = storedInputs;
                draft = found;
                return null;
            });
        }

        forms = new DeskForms(inputs);
        keeper = new DraftKeeper(Drafts, draft is null ? null : new DraftKey(draft.Id, draft.Revision));
        draftInUrl = draft?.Id;
        marksEmptyFields = false;
        isLeaving = false;
        Update();
    }

    private DeskResult Update() =>
        result = new DeskResult(forms, Seller.Value, Clock.Today(), Snapshots.Current, marksEmptyFields);

    private async Task CustomerChangedAsync(string name)
    {
        forms.Follow(name);
        await ChangedAsync();

        // A next version is for the customer of the one before.
        if (earlier is null && Enum.TryParse<CustomerClue>(name, ignoreCase: true, out var clue))
        {
            await RecogniseAsync(name, clue);
        }
    }

    private async Task RecogniseAsync(string field, CustomerClue clue)
    {
        var typed = forms.Customer[field];
        var actor = (await SignIn.GetAuthenticationStateAsync()).User.AsActor();
        try
        {
            var found = await Task.Run(() => KnownCustomers.FindAsync(actor, clue, typed, keeper.Key?.Id));
            var isOvertaken = forms.Customer[field] != typed;
            var keepsOtherClue = found.Count == 0 && field != recognisedBy;
            if (!isOvertaken && !keepsOtherClue)
            {
                known = found.ConvertAll(quote => KnownCustomer.Of(quote, Clock.Today()));
                recognisedBy = field;
            }
        }
        catch (Exception failure) when (Failures.Explain(failure) is not null)
        {
            // The draft's own save has run into the same fault, and names it.
            known = [];
        }
    }

    private async Task TakeAsync(KnownCustomer customer)
    {
        var isTaken = await TryAsync(async actor =>
        {
            var quote = await Reader.FindAsync(actor, customer.QuoteId);
            QuoteRefusedException.Unless(quote is not null, QuoteRefusal.Gone);
            QuoteRefusedException.Unless(!quote!.IsErased, QuoteRefusal.Erased);
            forms.TakeOver(quote, recognisedBy!);
            return null;
        });
        known = [];
        if (isTaken)
        {
            await ChangedAsync();
        }
    }

    private async Task ChangedAsync()
    {
        if (isLeaving)
        {
            return;
        }

        Outcome = null;
        Update();
        var signIn = await SignIn.GetAuthenticationStateAsync();
        await keeper.KeepAsync(signIn.User.AsActor(), forms.ToDraft(Clock.Today()));
        if (keeper.Key is { Id: var id } && id != draftInUrl)
        {
            await NameInUrlAsync(id);
        }
    }

    private async Task NameInUrlAsync(long draftId)
    {
        draftInUrl = draftId;
        try
        {
            await Browser.InvokeVoidAsync("tariffCompare.keepInUrl", QuoteRoutes.DraftOf(draftId), false);
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
        {
            // The draft is in the list, and the next key tries again.
            draftInUrl = null;
        }
    }

    private async Task SaveAsNewAsync()
    {
        keeper = new DraftKeeper(Drafts, key: null);
        earlier = null;
        await ChangedAsync();
        Outcome = keeper.Failure is null ? new Outcome(T("Desk.SavedAsNew"), Failed: false) : null;
    }

    private async Task IssueAsync()
    {
        var seen = AmountsOf(result!);
        marksEmptyFields = true;
        var current = Update();
        if (!current.CanBeIssued)
        {
            var open = current.OpenFields;
            var message = open.Count > 0 ? T("Desk.CheckFirst", Show.List(open)) : T("Desk.NothingToQuote");
            Outcome = new Outcome(message, Failed: true);
            return;
        }

        // An admin may have changed a figure since the seller read the old one out to the customer.
        if (!AmountsOf(current).SequenceEqual(seen))
        {
            Outcome = new Outcome(T("Desk.FiguresChanged"), Failed: true);
            return;
        }

        var draft = forms.ToDraft(Clock.Today());
        await LeaveAsync(async actor =>
        {
            var frozen = current.Freeze(await Printer.SigningAsync(actor))!;
            var issued = await Drafts.IssueAsync(actor, keeper.Key, draft, frozen, current.ValidUntil);
            return QuoteRoutes.PageOf(issued);
        });
    }

    private Task DiscardAsync() =>
        LeaveAsync(async actor =>
        {
            await Drafts.DiscardAsync(actor, keeper.Key!);
            return QuoteRoutes.List;
        });

    /// <summary>
    /// Ends the draft with a write that names the next page. A second click, or a key after the first, does nothing.
    /// </summary>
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
