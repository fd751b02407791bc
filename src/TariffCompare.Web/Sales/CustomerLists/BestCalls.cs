namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Keeps the calls that promise most, so that memory does not grow with the list.</summary>
internal sealed class BestCalls(int most)
{
    // The weakest call leaves first: one without an offer, then one without a saving, then the lowest saving.
    private readonly PriorityQueue<Call, (bool HasOffer, decimal? Saving, int Earliness)> kept = new();

    /// <summary>How many were added, kept or not.</summary>
    public int Count { get; private set; }

    public void Add(Call call)
    {
        Count++;
        kept.Enqueue(call, (call.Offer is not null, call.Offer?.SavingGross, Earliness: -Count));
        if (kept.Count > most)
        {
            kept.Dequeue();
        }
    }

    /// <summary>The highest saving first, and equals in the list's order.</summary>
    public List<Call> InOrder() =>
        [.. kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];
}
