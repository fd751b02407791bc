using SpreadCheetah;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Households.Workbooks;

/// <summary>A comparison as a workbook: the offers, their months, and the household's own measurements.</summary>
internal static class ComparisonWorkbook
{
    private const string Euros = "#,##0.00";
    private const string Kwh = "#,##0.00";
    private const string Price = "0.0000";
    private const string Percent = "0.0%";

    public static async Task<byte[]> WriteAsync(PricedPeriod period, bool hidesUnconfirmed, OwnConsumption? own)
    {
        var comparison = period.Comparison;
        var offers = comparison.Offers.Where(offer => offer.Confirmed || !hidesUnconfirmed).ToList();
        var choices = BillingChoice.Of(comparison).ToDictionary(choice => choice.Yearly);
        Offer? MonthlyOf(Offer offer) => choices.GetValueOrDefault(offer)?.Monthly;

        using var file = new MemoryStream();
        await using var book = await Workbook.StartAsync(file);
        await AddOffersAsync(book, offers, MonthlyOf, NotesOn(period, offers, own));
        await AddMonthsAsync(book, offers, MonthlyOf);
        if (own is { Year.Measured.Count: > 0 })
        {
            await AddMeasurementsAsync(book, own);
        }

        await book.FinishAsync();
        return file.ToArray();
    }

    private static string[] NotesOn(PricedPeriod period, List<Offer> offers, OwnConsumption? own)
    {
        var comparison = period.Comparison;
        return
        [
            period.Scope(),
            .. NotesOn(own),
            .. comparison.Caveats.Select(caveat => T($"Reasons.Caveat.{caveat}")),
            .. offers
                .Where(offer => offer.CapUnknown)
                .Select(offer => $"{offer.Tariff.Name}: {T("Compare.CapUnknown")}"),
            .. comparison.Excluded.Select(exclusion => $"{exclusion.Tariff.Name}: {Reasons.For(exclusion)}"),
            T($"Compare.NotComputed.{comparison.Request.Commodity}"),
        ];
    }

    private static Task AddOffersAsync(
        Workbook book,
        List<Offer> offers,
        Func<Offer, Offer?> monthlyOf,
        string[] notes
    ) =>
        AddSheetAsync(
            book,
            T("Meters.Book.Offers"),
            offers,
            notes,
            [
                new(T("Common.Tariff"), offer => Names.Of(offer.Tariff)),
                new(T("Common.TotalGross"), offer => offer.Amounts.TotalGross, Euros),
                new(T("Meters.Book.Basis"), offer => Names.Of(offer.Basis)),
                new(T("Meters.Book.Confirmed"), offer => T(offer.Confirmed ? "Meters.Book.Yes" : "Meters.Book.No")),
                new(T("Common.EnergyNet"), offer => offer.Amounts.EnergyNet, Euros),
                new(T("Common.NetworkNet"), offer => offer.Amounts.NetworkNet, Euros),
                new(T("Common.LeviesNet"), offer => offer.Amounts.LeviesNet, Euros),
                new(T("Common.Vat"), offer => offer.Amounts.Vat, Euros),
                new(T("Meters.Book.Perks"), offer => offer.PerksGross, Euros),
                new(T("Meters.Book.Paid"), offer => offer.AveragePricePaid, Price),
                new(T("Meters.Book.Plain"), offer => offer.PlainAveragePrice, Price),
                new(T("Meters.Book.MonthlyTotal"), offer => monthlyOf(offer)?.Amounts.TotalGross, Euros),
                new(T("Meters.Book.MonthlyPaid"), offer => monthlyOf(offer)?.AveragePricePaid, Price),
            ]
        );

    private static Task AddMonthsAsync(Workbook book, List<Offer> offers, Func<Offer, Offer?> monthlyOf)
    {
        var rows = offers.SelectMany(offer =>
            offer.Months.Select((month, i) => (Offer: offer, Month: month, RealKwh: monthlyOf(offer)?.Months[i].Kwh))
        );
        return AddSheetAsync(
            book,
            T("Meters.Book.Months"),
            [.. rows],
            [],
            [
                new(T("Common.Tariff"), row => Names.Of(row.Offer.Tariff)),
                new(T("Common.Month"), row => row.Month.Month),
                new(T("Meters.Book.YearlyKwh"), row => row.Month.Kwh, Kwh),
                new(T("Meters.Book.MonthlyKwh"), row => row.RealKwh, Kwh),
                new(T("Meters.Book.WorkPrice"), row => row.Month.WorkPrice, Price),
                new(T("Meters.Book.Basis"), row => Names.Of(row.Month.Basis)),
            ]
        );
    }

    private static async Task AddMeasurementsAsync(Workbook book, OwnConsumption own)
    {
        var year = own.Year;
        await AddSheetAsync(
            book,
            T("Meters.Book.Measured"),
            year.Measured,
            [],
            [
                new(T("Common.Month"), month => month.Month),
                new(T("Meters.Book.MeasuredKwh"), month => month.Kwh, Kwh),
                new(T("Meters.Book.Coverage"), month => month.Coverage, Percent),
            ]
        );
        await AddSheetAsync(
            book,
            T("Meters.Book.Year"),
            year.Months,
            NotesOn(own),
            [
                new(T("Common.Month"), month => month.Month),
                new(T("Meters.Book.FilledKwh"), month => month.Kwh, Kwh),
                new(T("Meters.Book.Coverage"), month => month.Coverage, Percent),
                new(T("Meters.Book.ProfileKwh"), month => month.ProfileKwh, Kwh),
            ]
        );
    }

    private static IEnumerable<string> NotesOn(OwnConsumption? own)
    {
        if (own is { IsRough: true })
        {
            yield return T("Meters.Rough", Show.Number(UsageUnit.KwhPerStandardCubicMetre, 2));
        }

        if (own is not null && own.Year.IsScaled)
        {
            yield return T("Meters.Share", Show.Percent(own.Year.MeasuredShare * 100, 1));
        }
    }

    private static async Task AddSheetAsync<TRow>(
        Workbook book,
        string name,
        IReadOnlyList<TRow> rows,
        IEnumerable<string> notes,
        Column<TRow>[] columns
    )
    {
        var shown = columns
            .Where(column => rows.Count == 0 || rows.Any(row => column.Value(row) is not null))
            .ToArray();
        await book.StartSheetAsync(name, [.. shown.Select((column, index) => (column.Heading, index == 0 ? 40 : 14))]);
        foreach (var row in rows)
        {
            await book.AddAsync([.. shown.Select(column => column.CellFor(row, book))]);
        }

        foreach (var note in notes.Prepend(null))
        {
            await book.AddAsync([Workbook.Text(note)]);
        }
    }

    /// <summary>A column without any value is left out.</summary>
    /// <param name="Value">A month, a text, or a number to be shown in <paramref name="Format"/>.</param>
    private sealed record Column<TRow>(string Heading, Func<TRow, object?> Value, string Format = "")
    {
        public StyledCell CellFor(TRow row, Workbook book) =>
            Value(row) switch
            {
                YearMonth month => book.Month(month),
                decimal number => book.Number(number, Format),
                var text => Workbook.Text((string?)text),
            };
    }
}
