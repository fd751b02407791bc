using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace TariffCompare.Web.Shared.Parts;

/// <summary>Hands a file that the browser posts to the live page that is waiting for it.</summary>
internal sealed class UploadSlots
{
    private const string Route = "upload";

    private readonly ConcurrentDictionary<string, UploadSlot> waiting = new();

    public static void MapRoute(IEndpointRouteBuilder site) =>
        site.MapPost($"/{Route}/{{ticket}}", HandOverAsync).ExcludeFromDescription();

    /// <summary>Its address cannot be guessed and works once, so no other site can post to it.</summary>
    public UploadSlot Open()
    {
        var ticket = RandomNumberGenerator.GetHexString(32);
        return waiting[ticket] = new UploadSlot($"{Route}/{ticket}", () => waiting.TryRemove(ticket, out _));
    }

    private static async Task<IResult> HandOverAsync(string ticket, HttpRequest request, UploadSlots slots)
    {
        if (!slots.waiting.TryRemove(ticket, out var slot))
        {
            return Results.Problem(T("Forms.UploadFailed"), statusCode: StatusCodes.Status404NotFound);
        }

        await slot.LendAsync(request.Body);
        return Results.NoContent();
    }
}

/// <summary>One awaited upload. Its request stays open until the slot is disposed.</summary>
internal sealed class UploadSlot(string url, Action onClosed) : IDisposable
{
    private readonly TaskCompletionSource<Stream> arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource closing = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public string Url => url;

    public Task<Stream> Arrival => arrival.Task;

    public Task LendAsync(Stream body)
    {
        arrival.SetResult(body);
        return closing.Task;
    }

    public void Dispose()
    {
        onClosed();
        closing.TrySetResult();
    }
}
