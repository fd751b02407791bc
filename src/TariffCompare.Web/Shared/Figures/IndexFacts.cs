namespace TariffCompare.Web.Shared.Figures;

/// <summary>What the pages say about a series.</summary>
internal static class IndexFacts
{
    private const int MostNamedUsers = 4;

    private const string Cegh = "https://www.cegh.at/de/gasboerse/market-data/";
    private const string StatistikAustria =
        "https://www.statistik.at/statistiken/volkswirtschaft-und-oeffentliche-finanzen/"
        + "preise-und-preisindizes/verbraucherpreisindex-vpi/hvpi";

    private static readonly Dictionary<IndexSeries, string> Addresses = new()
    {
        [IndexSeries.Cegh4Day] = Cegh,
        [IndexSeries.CeghMonth] = Cegh,
        [IndexSeries.Egix] = "https://www.eex.com/en/market-data/natural-gas/indices",
        [IndexSeries.EpexAtBase] = "https://www.energy-charts.info/",
        [IndexSeries.Oegpi] =
            "https://www.energyagency.at/fileadmin/1_energyagency/presseaussendungen/"
            + "gaspreisindex/oegpi_downloads/monatswerte_oegpi.pdf",
        [IndexSeries.Vpi2020] = StatistikAustria,
        [IndexSeries.Vpi2015] = StatistikAustria,
        [IndexSeries.GrazKlassik] = "https://www.energie-graz.at/",
    };

    /// <summary>Where its values are published; null if that is only known in words.</summary>
    public static string? AddressOf(IndexSeries series) =>
        Links.IsWebAddress(series.Added?.PublishedAt) ? series.Added.PublishedAt : Addresses.GetValueOrDefault(series);

    public static string About(IndexSeries series) =>
        series.Added is { } added
            ? T("Indices.AboutAdded", Names.Of(added.Commodity), Names.Of(added.Lead))
            : T($"Indices.About.{series.Id}");

    public static string Publisher(IndexSeries series) =>
        series.Added is { } added ? added.PublishedAt ?? "–" : T($"Indices.Where.{series.Id}");

    /// <summary>The tariffs that follow the series, those from sheets first; many become a count.</summary>
    public static string UsersOf(IndexSeries series, ReferenceData data)
    {
        var names = TariffsUsing(series, data).OrderBy(tariff => tariff.Listing is not null).Select(Names.Of).ToList();
        return names.Count == 0 ? "–" : Show.Some(names, MostNamedUsers);
    }

    public static IReadOnlyList<Tariff> TariffsUsing(IndexSeries series, ReferenceData data) =>
        [
            .. data.Tariffs.Where(tariff =>
                tariff.Sheets.Any(sheet =>
                    sheet.Pricing.SeriesUsed().Contains(series) || sheet.BaseFee.MayFollow?.Series == series
                )
            ),
        ];

    public static string Age(YearMonth newest, LocalDate today) =>
        Period.Between(newest, today.ToYearMonth(), PeriodUnits.Months).Months switch
        {
            < 0 => T("Indices.Age.Ahead"),
            0 => T("Indices.Age.Current"),
            var months => T("Indices.Age.Old", Show.MonthCount(months)),
        };
}
