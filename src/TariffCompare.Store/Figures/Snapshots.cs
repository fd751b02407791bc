using System.Text.Json;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Figures;

/// <summary>Holds the newest immutable snapshot of the figures, so that no comparison touches the database.</summary>
internal sealed class Snapshots(StoreDatabase database, ShippedFigures shipped) : IDisposable
{
    private readonly SemaphoreSlim loading = new(1);
    private volatile ReferenceData? current;
    private string? revision;

    public ReferenceData Current =>
        current ?? throw new InvalidOperationException("The figures have not been loaded yet.");

    /// <summary>Only imports need them, so they are no part of what a comparison reads.</summary>
    public IReadOnlyList<OfferLink> OfferLinks { get; private set; } = [];

    /// <summary>Loads a new snapshot if any process has written since the last.</summary>
    public async Task RefreshAsync()
    {
        await loading.WaitAsync();
        try
        {
            // The revision is read first: a write in between only causes one more load.
            using var reads = database.Read();
            var stored = reads.Setting(Setting.Revision);
            if (current is null || stored != revision)
            {
                var figures = Load(reads) with
                {
                    TypicalDays = shipped.TypicalDays,
                    NetworkWindows = shipped.NetworkWindows,
                };
                OfferLinks = figures.OfferLinks;
                current = figures.ToReferenceData();
                revision = stored;
            }
        }
        finally
        {
            loading.Release();
        }
    }

    public void Dispose() => loading.Dispose();

    /// <exception cref="StoreException">A stored figure cannot be read.</exception>
    public static FigureSet Load(PlainReads reads)
    {
        try
        {
            var hourlyPrices = reads.HourlyPrices().SelectMany(DayPriceLines.Read);
            return FigureKind.FiguresOf(reads.Figures()) with { HourlyPrices = [.. hourlyPrices] };
        }
        catch (Exception unreadable) when (unreadable is JsonException or FormatException)
        {
            throw new StoreException(StoreFault.Damaged, unreadable);
        }
    }
}
