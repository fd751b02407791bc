using System.Threading.RateLimiting;

namespace TariffCompare.Web.Shared.Parts;

/// <summary>Uploads are held in memory and never written to disk, so only a few may run at once.</summary>
internal sealed class Uploads : IDisposable
{
    public const int AtOnce = 4;

    private const int LargeFile = 10 * 1024 * 1024;

    /// <summary>After this a stalled upload gives up its turn.</summary>
    public static readonly TimeSpan LongestTransfer = TimeSpan.FromMinutes(3);

    private readonly ConcurrencyLimiter turns = new(
        new ConcurrencyLimiterOptions { PermitLimit = AtOnce, QueueLimit = 20 }
    );

    /// <summary>Waits in line. The lease is not acquired if the line is full.</summary>
    public ValueTask<RateLimitLease> WaitForTurnAsync(CancellationToken cancellation) =>
        turns.AcquireAsync(1, cancellation);

    /// <summary>
    /// Under a tight heap limit, the runtime does not give back what the last large file took before the next one
    /// needs it.
    /// </summary>
    public static void MakeRoomFor(long bytes)
    {
        var memory = GC.GetGCMemoryInfo();
        var isTight = memory.TotalCommittedBytes > memory.TotalAvailableMemoryBytes / 3;
        if (isTight && bytes > LargeFile)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    public void Dispose() => turns.Dispose();
}
