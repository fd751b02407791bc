namespace TariffCompare.Web.Tests.Admin;

/// <summary>Starts a site with the whole market for each test.</summary>
public abstract class OwnMarketTest(Chromium chromium)
    : BrowserTest(chromium, new RunningSite { FiguresFolder = FrozenFigures.Market.Folder })
{
    public override ValueTask InitializeAsync() => Site.InitializeAsync();

    protected override ValueTask AfterVisitsAsync() => Site.DisposeAsync();
}
