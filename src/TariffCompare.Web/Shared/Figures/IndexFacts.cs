namespace TariffCompare.Web.Shared.Figures;

/// <summary>What the pages say about a series.</summary>
internal static class IndexFacts
{
    private const int MostNamedUsers = 4;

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
