using ClosedXML.Excel;
using TariffCompare.Web.Compare;

namespace TariffCompare.Web.Meters;

/// <summary>A comparison as a workbook: the offers, their months, and the household's own measurements.</summary>
internal static class ComparisonWorkbook
{
    private const string Euros = "#,##0.00";
    private const string Kwh = "#,##0.00";
    private const string Price = "0.0000";
    private const string Month = "mm/yyyy";
    private const string Percent = "0.0%";

    public static byte[] Write(PricedPeriod period, bool hidesUnconfirmed, OwnConsumption? own)
    {
        var (comparison, request) = (period.Comparison, period.Comparison.Request);
        var offers = comparison.Offers.Where(offer => offer.Confirmed || !hidesUnconfirmed).ToList();
        var choices = BillingChoice.Of(comparison).ToDictionary(choice => choice.Yearly);
        using var book = new XLWorkbook();
        string[] notes =
        [
            T("Compare.Scope", Show.Kwh(request.AnnualKwh), Names.Of(request.Commodity), request.Postcode, comparison.NetworkArea, Show.Days(comparison.Days), period.Assumption),
            .. NotesOn(own),
            .. comparison.Caveats.Select(caveat => T($"Reasons.Caveat.{caveat}")),
            .. offers.Where(offer => offer.CapUnknown).Select(offer => $"{offer.Tariff.Name}: {T("Compare.CapUnknown")}"),
            .. comparison.Excluded.Select(exclusion => $"{exclusion.Tariff.Name}: {Reasons.For(exclusion)}"),
            T("Compare.NotComputed"),
        ];
        AddSheet(book, T("Meters.Book.Offers"), offers, notes,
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
            new(T("Meters.Book.MonthlyTotal"), offer => MonthlyOf(offer)?.Amounts.TotalGross, Euros),
            new(T("Meters.Book.MonthlyPaid"), offer => MonthlyOf(offer)?.AveragePricePaid, Price),
        ]);
        AddSheet(book, T("Meters.Book.Months"), [.. offers.SelectMany(offer => offer.Months.Select((month, i) => (Offer: offer, Month: month, RealKwh: MonthlyOf(offer)?.Months[i].Kwh)))], [],
        [
            new(T("Common.Tariff"), row => Names.Of(row.Offer.Tariff)),
            new(T("Common.Month"), row => DateOf(row.Month.Month), Month),
            new(T("Meters.Book.YearlyKwh"), row => row.Month.Kwh, Kwh),
            new(T("Meters.Book.MonthlyKwh"), row => row.RealKwh, Kwh),
            new(T("Meters.Book.WorkPrice"), row => row.Month.WorkPrice, Price),
            new(T("Meters.Book.Basis"), row => Names.Of(row.Month.Basis)),
        ]);
        if (own is { Year: { Measured.Count: > 0 } year })
        {
            AddSheet(book, T("Meters.Book.Measured"), year.Measured, [],
            [
                new(T("Common.Month"), month => DateOf(month.Month), Month),
                new(T("Meters.Book.MeasuredKwh"), month => month.Kwh, Kwh),
                new(T("Meters.Book.Coverage"), month => month.Coverage, Percent),
            ]);
            AddSheet(book, T("Meters.Book.Year"), year.Months, NotesOn(own),
            [
                new(T("Common.Month"), month => DateOf(month.Month), Month),
                new(T("Meters.Book.FilledKwh"), month => month.Kwh, Kwh),
                new(T("Meters.Book.Coverage"), month => month.Coverage, Percent),
                new(T("Meters.Book.ProfileKwh"), month => month.ProfileKwh, Kwh),
            ]);
        }

        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();

        Offer? MonthlyOf(Offer offer) => choices.GetValueOrDefault(offer)?.Monthly;
    }

    private static DateTime DateOf(YearMonth month) => month.OnDayOfMonth(1).ToDateTimeUnspecified();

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

    private static void AddSheet<TRow>(XLWorkbook book, string name, IReadOnlyList<TRow> rows, IEnumerable<string> notes, Column<TRow>[] columns)
    {
        var sheet = book.AddWorksheet(name);
        foreach (var (index, column) in columns.Where(column => rows.Count == 0 || rows.Any(row => !column.Value(row).IsBlank)).Index())
        {
            Put(sheet.Cell(1, index + 1), column.Heading).Style.Font.SetBold().Alignment.SetWrapText().Alignment.SetHorizontal(column.Format is null ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right);
            sheet.Column(index + 1).Width = index == 0 && column.Format is null ? 44 : 17;
            foreach (var (line, row) in rows.Index())
            {
                Put(sheet.Cell(line + 2, index + 1), column.Value(row)).Style.NumberFormat.Format = column.Format ?? "@";
            }
        }

        foreach (var (line, note) in notes.Index())
        {
            Put(sheet.Cell(rows.Count + line + 3, 1), note);
        }

        sheet.SheetView.FreezeRows(1);
    }

    // The prefix keeps a name such as "=1+1" text even when its cell is edited.
    private static IXLCell Put(IXLCell cell, XLCellValue value)
    {
        cell.Value = value.IsText ? $"'{value.GetText()}" : value;
        return cell;
    }

    /// <summary>A column without any value is left out.</summary>
    private sealed record Column<TRow>(string Heading, Func<TRow, XLCellValue> Value, string? Format = null);
}
