using SpreadCheetah;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Households.Workbooks;

/// <summary>A comparison as a workbook: the offers, their months, and the household's own measurements.</summary>
internal static class ComparisonWorkbook
{
    private const string Euros = "#,##0.00";
    private const string Kwh = "#,##0.00";
    private const string Price = "0.0000";
    private const string Percent = "0.0%";

    private static string RoughNote => T("Meters.Rough", Show.Number(UsageUnit.KwhPerStandardCubicMetre, 2));

    public static async Task<byte[]> WriteAsync(Verdict verdict)
    {
        var comparison = verdict.Comparison;
        var own = verdict.Inputs.Measurements;
        var offers = OffersOf(verdict);
        var choices = BillingChoice.Of(comparison).ToDictionary(choice => choice.Yearly);
        Offer? MonthlyOf(Offer offer) => choices.GetValueOrDefault(offer)?.Monthly;

        using var file = new MemoryStream();
        await using var book = await Workbook.StartAsync(file);
        await AddOffersAsync(book, offers, MonthlyOf, NotesOn(verdict, offers));
        await AddMonthsAsync(book, offers, MonthlyOf);
        if (own is { Year.Measured.Count: > 0 })
        {
            await AddMeasurementsAsync(book, own);
        }

        await book.FinishAsync();
        return file.ToArray();
    }

    private static List<Offer> OffersOf(Verdict verdict)
    {
        var hidesStale = RequestForm.HidesUnconfirmed(verdict.Form);
        var offers = verdict.Comparison.TopOffers.Where(offer => offer.Standing != Standing.LastSeen || !hidesStale);
        return [.. verdict.IsSnapshot ? offers.OrderBy(OfferWords.Name, StringComparer.OrdinalIgnoreCase) : offers];
    }

    private static string[] NotesOn(Verdict verdict, List<Offer> offers)
    {
        var comparison = verdict.Comparison;
        string?[] notes =
        [
            Reasons.ForAge(comparison.MarketDate, verdict.Today),
            verdict.Period.Scope(),
            T("Verdict.BonusesMissing"),
            .. NotesOn(verdict.Inputs.Measurements),
            verdict.Inputs.IsRough ? RoughNote : null,
            .. comparison.Caveats.Select(caveat => T($"Reasons.Caveat.{caveat}")),
            .. offers
                .Where(offer => offer.CapUnknown)
                .Select(offer => $"{offer.Tariff.Name}: {T("Compare.CapUnknown")}"),
            .. OfferWords.Exclusions(comparison.Excluded),
            T($"Compare.NotComputed.{comparison.Request.Commodity}"),
        ];
        return [.. notes.OfType<string>()];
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
                new(T("Common.Tariff"), offer => OfferWords.FullName(offer.Tariff)),
                new(T("Common.TotalGross"), offer => offer.Amounts.TotalGross, Euros),
                new(T("Meters.Book.Basis"), offer => Names.Of(offer.Basis)),
                new(T("Meters.Book.Current"), IsCurrent),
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

    private static string IsCurrent(Offer offer) =>
        T(offer.Standing == Standing.LastSeen ? "Meters.Book.No" : "Meters.Book.Yes");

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
                new(T("Common.Tariff"), row => OfferWords.FullName(row.Offer.Tariff)),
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
            yield return RoughNote;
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
