using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>One figure that two versions of a quote do not share, in words.</summary>
internal sealed record Difference(string Name, string Old, string New)
{
    private const string Nothing = "–";

    public static IEnumerable<Difference> Between(IReadOnlyList<FrozenOffer> old, IReadOnlyList<FrozenOffer> now) =>
        old.Concat(now)
            .Select(offer => offer.Commodity)
            .Distinct()
            .SelectMany(commodity =>
                Between(
                        old.FirstOrDefault(offer => offer.Commodity == commodity),
                        now.FirstOrDefault(offer => offer.Commodity == commodity)
                    )
                    .Where(difference => difference.Old != difference.New)
                    .Select(difference =>
                        difference with
                        {
                            Name = $"{Freezing.NameOfCommodity(commodity)}: {difference.Name}",
                        }
                    )
            );

    private static IEnumerable<Difference> Between(FrozenOffer? old, FrozenOffer? now)
    {
        Difference Text(string name, Func<FrozenOffer, string?> text) =>
            new(name, (old is null ? null : text(old)) ?? Nothing, (now is null ? null : text(now)) ?? Nothing);
        Difference Euros(string name, Func<FrozenOffer, decimal?> amount) =>
            Text(name, offer => amount(offer) is { } euros ? Show.Euros(euros) : null);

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
    }

    /// <summary>The months that both versions use. Those of a forecast all change alike, so equal changes share a row.</summary>
    private static IEnumerable<Difference> IndexValues(FrozenOffer old, FrozenOffer now)
    {
        static string Words(FrozenIndexValue index) =>
            $"{Show.Exact(index.Value, 2)} ({Names.Of(Freezing.BasisOf(index.Basis))})";
        return old
            .IndexValues.Join(
                now.IndexValues,
                index => (index.Series, index.Month),
                index => (index.Series, index.Month),
                (was, @is) => (was.Series, was.Month, Old: Words(was), New: Words(@is))
            )
            .GroupBy(change => (change.Series, change.Old, change.New), change => change.Month)
            .Select(months => new Difference(
                $"{Freezing.NameOfSeries(months.Key.Series)}, {Span([.. months.Order()])}",
                months.Key.Old,
                months.Key.New
            ));
    }

    private static string Span(YearMonth[] months) =>
        months.Length > 2 && months[0].PlusMonths(months.Length - 1) == months[^1]
            ? T("Common.FromTo", Show.ShortMonth(months[0]), Show.ShortMonth(months[^1]))
            : Show.List(months.Select(Show.ShortMonth));
}
