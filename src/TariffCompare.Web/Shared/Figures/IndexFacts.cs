namespace TariffCompare.Web.Shared.Figures;

/// <summary>What the pages say about a series.</summary>
internal static class IndexFacts
{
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
