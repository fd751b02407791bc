using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace TariffCompare.Web.Quotes;

/// <summary>Streams an Excel workbook with one sheet. Its cells hold values only, so no text can become a formula.</summary>
internal sealed class Workbook : IAsyncDisposable
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Excel's limit, less the heading.</summary>
    public const int MaxRows = 1_048_575;

    private const int LongestText = 32_767;

    private readonly Spreadsheet sheet;
    private readonly StyleId euros;
    private readonly StyleId days;

    private Workbook(Spreadsheet sheet)
    {
        this.sheet = sheet;
        euros = sheet.AddStyle(new() { Format = NumberFormat.Custom("#,##0.00") });
        days = sheet.AddStyle(new() { Format = NumberFormat.Custom("dd.mm.yyyy") });
    }

    /// <param name="columns">Each heading with its width in characters.</param>
    public static async Task<Workbook> StartAsync(Stream target, string title, IReadOnlyList<(string Heading, int Width)> columns)
    {
        var book = new Workbook(await Spreadsheet.CreateNewAsync(target));
        var options = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}1") };
        foreach (var (index, column) in columns.Index())
        {
            options.Column(index + 1).Width = Math.Max(column.Width, column.Heading.Length + 4);
        }

        await book.sheet.StartWorksheetAsync(title, options);
        await book.sheet.AddHeaderRowAsync(columns.Select(column => column.Heading).ToArray(), book.sheet.AddStyle(new() { Font = { Bold = true } }));
        return book;
    }

    public static StyledCell Text(string? text) => new(text?.Length > LongestText ? text[..LongestText] : text, null);

    public static StyledCell Number(decimal value) => new(value, null);

    public StyledCell Euros(decimal? amount) => new(amount, euros);

    public StyledCell Day(LocalDate? day) => new(day?.ToDateTimeUnspecified(), days);

    public ValueTask AddAsync(StyledCell[] row) => sheet.AddRowAsync(row);

    public ValueTask FinishAsync() => sheet.FinishAsync();

    public ValueTask DisposeAsync() => sheet.DisposeAsync();
}
