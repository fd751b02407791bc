namespace TariffCompare.Files.Feeds;

internal sealed class FeedOptions
{
    public Uri EnergyCharts { get; set; } = new("https://api.energy-charts.info/");

    public Uri StatistikAustria { get; set; } = new("https://data.statistik.gv.at/");

    public Uri GeoSphere { get; set; } = new("https://dataset.api.hub.geosphere.at/");

    /// <summary>The folder that holds its <c>catalog.json</c>.</summary>
    public Uri Energietools { get; set; } =
        new("https://raw.githubusercontent.com/BMoer/energietools/main/energietools/data/tariffs/");

    /// <summary>For one request, to the last byte of its answer.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(60);

    /// <summary>Before the first retry, unless the feed names a pause itself. It grows for the second.</summary>
    public TimeSpan RetryPause { get; set; } = TimeSpan.FromSeconds(1);

    /// <summary>A feed that asks for a longer pause has failed for now.</summary>
    public TimeSpan LongestRetryWait { get; set; } = TimeSpan.FromSeconds(90);

    /// <summary>Whether the site fetches once a day by itself.</summary>
    public bool Daily { get; set; }
}
