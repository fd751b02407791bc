using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace TariffCompare.Web.Shared.Workbooks;

/// <summary>Streams an Excel workbook. Its cells hold values only, so no text can become a formula.</summary>
internal sealed class Workbook : IAsyncDisposable
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Excel's limit, less the heading.</summary>
    public const int MaxRows = 1_048_575;

    private const int LongestText = 32_767;

    private readonly Spreadsheet sheet;
    private readonly Dictionary<string, StyleId> styleByFormat = [];

    private Workbook(Spreadsheet sheet) => this.sheet = sheet;

    public static async Task<Workbook> StartAsync(Stream target) => new(await Spreadsheet.CreateNewAsync(target));

    /// <summary>A workbook with its first sheet begun.</summary>
    public static async Task<Workbook> StartAsync(
        Stream target,
        string title,
        IReadOnlyList<(string Heading, int Width)> columns
    )
    {
        var book = await StartAsync(target);
        await book.StartSheetAsync(title, columns);
        return book;
    }

    /// <param name="columns">Each heading with its width in characters.</param>
    public async Task StartSheetAsync(string title, IReadOnlyList<(string Heading, int Width)> columns)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}1"),
        };
        foreach (var (index, column) in columns.Index())
        {
            options.Column(index + 1).Width = Math.Max(column.Width, column.Heading.Length + 4);
        }

        await sheet.StartWorksheetAsync(title, options);
        await sheet.AddHeaderRowAsync(
            columns.Select(column => column.Heading).ToArray(),
            sheet.AddStyle(new Style { Font = { Bold = true } })
        );
    }

    public static StyledCell Text(string? text) => new(text?.Length > LongestText ? text[..LongestText] : text, null);

    public static StyledCell Number(decimal value) => new(value, null);

    public StyledCell Number(decimal? value, string format) => new(value, StyleFor(format));

    public StyledCell Euros(decimal? amount) => Number(amount, "#,##0.00");

    public StyledCell Day(LocalDate? day) => new(day?.ToDateTimeUnspecified(), StyleFor("dd.mm.yyyy"));

    public StyledCell Month(YearMonth month) => new(month.OnDayOfMonth(1).ToDateTimeUnspecified(), StyleFor("mm/yyyy"));

    public ValueTask AddAsync(StyledCell[] row) => sheet.AddRowAsync(row);

    public ValueTask FinishAsync() => sheet.FinishAsync();

    public ValueTask DisposeAsync() => sheet.DisposeAsync();

    private StyleId StyleFor(string format)
    {
        if (!styleByFormat.TryGetValue(format, out var style))
        {
            style = sheet.AddStyle(new Style { Format = NumberFormat.Custom(format) });
            styleByFormat[format] = style;
        }

        return style;
    }
}
