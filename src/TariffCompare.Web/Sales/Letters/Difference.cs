using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>One figure that two versions of a quote do not share, in words.</summary>
internal sealed record Difference(string Name, string Old, string New)
{
    private const string Nothing = "–";

    public static IEnumerable<Difference> Between(IReadOnlyList<FrozenOffer> old, IReadOnlyList<FrozenOffer> now)
    {
        var commodities = old.Concat(now).Select(offer => offer.Commodity).Distinct();
        foreach (var commodity in commodities)
        {
            var oldOffer = old.FirstOrDefault(offer => offer.Commodity == commodity);
            var newOffer = now.FirstOrDefault(offer => offer.Commodity == commodity);
            foreach (var figure in SideBySide(oldOffer, newOffer).Where(figure => figure.Old != figure.New))
            {
                yield return figure with
                {
                    Name = $"{Freezing.NameOfCommodity(commodity)}: {figure.Name}",
                };
            }
        }
    }

    private static IEnumerable<Difference> SideBySide(FrozenOffer? old, FrozenOffer? now)
    {
        return
        [
            Euros(T("Common.TotalGross"), offer => offer.TotalGross),
            Euros(T("Offer.Instalment"), offer => offer.Instalment),
            Text(T("Common.Tariff"), offer => offer.TariffName),
            Text(T("Quotes.SheetDate"), offer => Show.Day(offer.SheetDate)),
            Text(T("Request.Field.start"), offer => Show.Day(offer.Start)),
            Text(T("Request.Field.annualKwh"), offer => Show.Kwh(offer.AnnualKwh)),
            Text(T("Request.Field.networkArea"), offer => offer.NetworkArea),
            Text(T("Request.Field.bonusPackage"), offer =>
                Languages.IsEnglish ? offer.BonusPackage?.EnglishName : offer.BonusPackage?.GermanName
            ),
            Euros(T("Common.EnergyNet"), offer => offer.EnergyNet),
            Euros(T("Common.NetworkNet"), offer => offer.NetworkNet),
            Euros(T("Common.LeviesNet"), offer => offer.LeviesNet),
            Euros(T("Common.Vat"), offer => offer.Vat),
            Euros(T("Offer.PerksWorth"), offer => offer.PerksGross),
            Euros(T("Quotes.Saving"), offer => offer.Saving),
            Euros(T("Quotes.PastSaving"), offer => offer.PastSaving),
            .. old is null || now is null ? [] : IndexValues(old, now),
        ];

        Difference Text(string name, Func<FrozenOffer, string?> text) =>
            new(name, TextOf(old, text), TextOf(now, text));

        Difference Euros(string name, Func<FrozenOffer, decimal?> amount) =>
            Text(name, offer => amount(offer) is { } euros ? Show.Euros(euros) : null);
    }

    private static string TextOf(FrozenOffer? offer, Func<FrozenOffer, string?> text) =>
        offer is null ? Nothing : text(offer) ?? Nothing;

    /// <summary>
    /// The months that both versions use. Those of a forecast all change alike, so equal changes share a row.
    /// </summary>
    private static IEnumerable<Difference> IndexValues(FrozenOffer old, FrozenOffer now)
    {
        var inBoth = old.IndexValues.Join(
            now.IndexValues,
            index => (index.Series, index.Month),
            index => (index.Series, index.Month),
            (before, after) =>
                (Series: Freezing.NameOfSeries(after), before.Month, Old: Words(before), New: Words(after))
        );
        var changes = inBoth.GroupBy(change => (change.Series, change.Old, change.New), change => change.Month);
        foreach (var months in changes)
        {
            var name = $"{months.Key.Series}, {Span([.. months.Order()])}";
            yield return new Difference(name, months.Key.Old, months.Key.New);
        }
    }

    private static string Words(FrozenIndexValue index) =>
        $"{Show.Exact(index.Value, 2)} ({Names.Of(Freezing.BasisOf(index.Basis))})";

    private static string Span(YearMonth[] months) =>
        months.Length > 2 && months[0].PlusMonths(months.Length - 1) == months[^1]
            ? T("Common.FromTo", Show.ShortMonth(months[0]), Show.ShortMonth(months[^1]))
            : Show.List(months.Select(Show.ShortMonth));
}
