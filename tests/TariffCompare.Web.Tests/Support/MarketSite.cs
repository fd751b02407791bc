namespace TariffCompare.Web.Tests.Support;

/// <summary>The site with the whole market's frozen offers.</summary>
public sealed class MarketSite : RunningSite
{
    public MarketSite() => FiguresFolder = FrozenFigures.Market.Folder;
}
