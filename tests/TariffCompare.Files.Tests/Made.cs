using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Tests;

/// <summary>Makes the files that tests read.</summary>
internal static class Made
{
    public static readonly DateTimeZone Vienna = DateTimeZoneProviders.Tzdb["Europe/Vienna"];

    public static readonly string[] Encodings =
    [
        "utf-8",
        "utf-8 bom",
        "utf-16",
        "utf-16 bom",
        "utf-16BE",
        "utf-16BE bom",
        "windows-1252",
    ];

    public static MemoryStream Text(string text, string encoding = "utf-8")
    {
        var name = encoding.Split(' ')[0];
        var letters = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return new(letters.GetBytes(name == encoding ? text : '\uFEFF' + text));
    }

    public static MemoryStream Workbook(params (string Name, object?[][] Rows)[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = workbook.AddWorksheet(name);
            foreach (var (row, cells) in rows.Index())
            {
                foreach (var (column, cell) in cells.Index())
                {
                    sheet.Cell(row + 1, column + 1).Value = XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);
                }
            }
        }

        var file = new MemoryStream();
        workbook.SaveAs(file);
        file.Position = 0;
        return file;
    }

    /// <summary>The intervals of whole Vienna days, clock changes included.</summary>
    public static List<(ZonedDateTime Start, ZonedDateTime End)> Slots(LocalDate first, int days, int minutes = 15)
    {
        var (start, step) = (Vienna.AtStartOfDay(first), Duration.FromMinutes(minutes));
        var count = (int)((Vienna.AtStartOfDay(first.PlusDays(days)) - start) / step);
        return [.. Enumerable.Range(0, count).Select(i => (start + (step * i), start + (step * (i + 1))))];
    }

    public static string As(this ZonedDateTime time, string format = "dd.MM.yyyy HH:mm") =>
        time.ToDateTimeOffset().ToString(format, CultureInfo.InvariantCulture);

    public static string Lines(string heading, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(heading));

    public static FileProblem RefusalOf(Func<object> read) =>
        read.Should().Throw<UnreadableFileException>().Which.Problem;
}
