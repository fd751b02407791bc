using TariffCompare.Files.Figures;

namespace TariffCompare.Tests;

/// <summary>A copy of the shipped figures that never changes, so that new figures break no known answer.</summary>
internal sealed class FrozenFigures
{
    private readonly Lazy<Engine.Comparing.ReferenceData> data;

    private FrozenFigures(string name)
    {
        Folder = Repository.PathOf($"tests/figures/{name}");
        data = new(() => Read().ToReferenceData());
    }

    /// <summary>The six tariffs from product sheets, with the figures known in November 2026.</summary>
    public static FrozenFigures Sheets { get; } = new("sheets");

    /// <summary>The same six, and the market's 253 listed offers with the figures known in December 2026.</summary>
    public static FrozenFigures Market { get; } = new("market");

    public string Folder { get; }

    public FigureFiles Files => FigureFiles.In(Folder);

    public Engine.Comparing.ReferenceData Data => data.Value;

    public FigureSet Read() => new ShippedFigures(Files).Read();
}
