using System.Collections.Concurrent;
using System.Security.Claims;
using System.Security.Cryptography;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Problems;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>A call on an open page, with the address that opens its draft.</summary>
internal sealed class LinkedCall(Call call, string? userId)
{
    public Call Call => call;

    public string? UserId => userId;

    public string Key { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public string Url => $"{CallLinks.Route}/{Key}";

    /// <summary>Null until the link is first opened.</summary>
    public long? DraftId { get; set; }
}

/// <summary>
/// Gives each call on a page a plain link to its draft, so that the draft opens in a tab of its own and the list stays.
/// A link is secret, works only for the list's user, and makes one draft however often it is opened.
/// </summary>
internal sealed class CallLinks(QuoteDrafts drafts, QuoteReader reader, Snapshots snapshots, IClock clock) : IDisposable
{
    public const string Route = "/quotes/customers/calls";

    private readonly ConcurrentDictionary<string, LinkedCall> byKey = [];
    private readonly SemaphoreSlim turn = new(1);

    public static void MapRoute(IEndpointRouteBuilder site)
    {
        var links = site.ServiceProvider.GetRequiredService<CallLinks>();
        site.MapGet(Route + "/{key}", links.OpenAsync).RequireAuthorization().ExcludeFromDescription();
    }

    public LinkedCall Add(Call call, string? userId)
    {
        var linked = new LinkedCall(call, userId);
        byKey[linked.Key] = linked;
        return linked;
    }

    public void Remove(LinkedCall linked) => byKey.TryRemove(linked.Key, out _);

    public void Dispose() => turn.Dispose();

    private async Task<IResult> OpenAsync(string key, ClaimsPrincipal user)
    {
        var actor = user.AsActor();
        if (!byKey.TryGetValue(key, out var linked) || linked.UserId != actor.UserId)
        {
            return Results.NotFound();
        }

        await turn.WaitAsync();
        try
        {
            if (linked.DraftId is { } id && await reader.FindAsync(actor, id) is { } begun)
            {
                return Results.LocalRedirect(QuoteRoutes.PageOf(begun));
            }

            var draft = CallDraft.Of(linked.Call, clock.Today(), snapshots.Current);
            var saved = await drafts.SaveAsync(actor, seen: null, draft);
            linked.DraftId = saved.Id;
            return Results.LocalRedirect(QuoteRoutes.DraftOf(saved.Id));
        }
        catch (Exception failure) when (Failures.Explain(failure) is { } message)
        {
            return Results.Text(message, statusCode: StatusCodes.Status503ServiceUnavailable);
        }
        finally
        {
            turn.Release();
        }
    }
}
