namespace TariffCompare.Engine.Tariffs;

/// <summary>
/// Published work prices, looked up by tariff. Of two for one month, the later one counts. Immutable.
/// </summary>
internal sealed class PublishedPriceTable
{
    private readonly Dictionary<string, Dictionary<YearMonth, decimal>> byTariff = [];

    public PublishedPriceTable(IReadOnlyList<PublishedPrice> prices)
    {
        All = prices;
        foreach (var price in prices)
        {
            byTariff.TryAdd(price.TariffId, []);
            byTariff[price.TariffId][price.Month] = price.WorkPrice;
        }
    }

    public IReadOnlyList<PublishedPrice> All { get; }

    public IReadOnlyDictionary<YearMonth, decimal>? Of(string tariffId) => byTariff.GetValueOrDefault(tariffId);

    public PublishedPriceTable Until(YearMonth lastMonth) => new([.. All.Where(price => price.Month <= lastMonth)]);
}
