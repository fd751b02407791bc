using System.Text.Json;
using NodaTime.Text;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Figures;

namespace TariffCompare.Store.Figures;

/// <summary>The kinds of stored figure. Their names and keys are part of the storage format.</summary>
internal static class FigureKind
{
    public static FigureKind<Tariff> Tariff { get; } = new("tariff", tariff => tariff.Id);

    public static FigureKind<IndexValue> IndexValue { get; } =
        new("index-value", value => $"{value.Series.Id}/{Iso(value.Month)}");

    public static FigureKind<Charge> Charge { get; } = new("charge", KeyOf);

    public static FigureKind<PostcodeRange> Postcodes { get; } = new("postcodes", range => $"{range.Postcodes.From}");

    public static FigureKind<DayTemperature> Temperature { get; } = new("temperature", day => Iso(day.Date));

    public static FigureKind<MonthlyShares> Shares { get; } = new("monthly-shares", shares => shares.Profile.Id);

    public static FigureKind<PublishedPrice> PublishedPrice { get; } =
        new("published-price", price => $"{price.TariffId}/{Iso(price.Month)}");

    public static FigureKind<AddedSeries> Series { get; } = new("index-series", series => series.Id);

    public static FigureKind<OfferLink> OfferLink { get; } =
        new("offer-link", link => $"{link.Commodity}/{link.Supplier}/{link.Product}");

    private static IFigureKind[] All =>
        [Tariff, IndexValue, Charge, Postcodes, Temperature, Shares, PublishedPrice, Series, OfferLink];

    public static IFigureKind Named(string name) => All.Single(kind => kind.Name == name);

    public static IEnumerable<StoredFigure> RowsOf(FigureSet figures, Origin origin) =>
        [
            .. Tariff.Rows(figures.Tariffs, origin),
            .. IndexValue.Rows(figures.IndexValues, origin),
            .. Charge.Rows(figures.Charges, origin),
            .. Postcodes.Rows(figures.Postcodes, origin),
            .. Temperature.Rows(figures.Temperatures, origin),
            .. Shares.Rows(figures.ElectricityShares, origin),
            .. PublishedPrice.Rows(figures.PublishedPrices, origin),
            .. Series.Rows(figures.AddedSeries, origin),
            .. OfferLink.Rows(figures.OfferLinks, origin),
        ];

    public static FigureSet FiguresOf(IReadOnlyList<StoredFigure> rows)
    {
        var addedSeries = Series.Read(rows);
        var knowingThem = FigureJson.Knowing(addedSeries);
        return new FigureSet(
            Tariff.Read(rows, knowingThem),
            IndexValue.Read(rows, knowingThem),
            Charge.Read(rows),
            Postcodes.Read(rows),
            Temperature.Read(rows),
            Shares.Read(rows),
            PublishedPrice.Read(rows)
        )
        {
            AddedSeries = addedSeries,
            OfferLinks = OfferLink.Read(rows),
        };
    }

    private static string KeyOf(Charge charge)
    {
        var postcodes = $"{charge.Postcodes?.From}-{charge.Postcodes?.To}";
        return $"{charge.Kind}/{charge.Commodity}/{charge.Name}/{charge.Area}/{postcodes}/{Iso(charge.ValidFrom)}";
    }

    private static string Iso(YearMonth month) => YearMonthPattern.Iso.Format(month);

    private static string Iso(LocalDate day) => LocalDatePattern.Iso.Format(day);
}

internal interface IFigureKind
{
    string Name { get; }

    /// <summary>The JSON as this release would write it, so that two texts are equal when their figures are.</summary>
    string? Rewrite(string? json);

    object Parse(string json, JsonSerializerOptions? options = null);
}

internal sealed record FigureKind<T>(string Name, Func<T, string> KeyOf) : IFigureKind
    where T : class
{
    public string? Rewrite(string? json) => json is null ? null : FigureJson.Write(FigureJson.Read<T>(json));

    public object Parse(string json, JsonSerializerOptions? options = null) => FigureJson.Read<T>(json, options);

    /// <summary>Replaces the figure that the editor saw.</summary>
    /// <param name="seen">Null to add a figure.</param>
    /// <param name="wanted">Null to delete one.</param>
    public IEnumerable<FigureEdit> Edit(T? seen, T? wanted)
    {
        var changesKey = seen is not null && wanted is not null && KeyOf(seen) != KeyOf(wanted);
        if (changesKey)
        {
            return [.. Edit(seen, null), .. Edit(null, wanted)];
        }

        var key = KeyOf((seen ?? wanted)!);
        return [new FigureEdit(Name, key, JsonOf(seen), JsonOf(wanted))];
    }

    public IEnumerable<StoredFigure> Rows(IEnumerable<T> figures, Origin origin) =>
        figures.Select(figure => new StoredFigure
        {
            Kind = Name,
            Key = KeyOf(figure),
            Json = FigureJson.Write(figure),
            Origin = origin,
        });

    public List<T> Read(IEnumerable<StoredFigure> rows, JsonSerializerOptions? options = null) =>
        [
            .. rows.Where(row => row.Kind == Name && row.Json is not null)
                .Select(row => FigureJson.Read<T>(row.Json!, options)),
        ];

    private static string? JsonOf(T? figure) => figure is null ? null : FigureJson.Write(figure);
}
