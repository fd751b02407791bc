using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Customers;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Tables;

namespace TariffCompare.Web.Shared.Problems;

/// <summary>Puts what is wrong with a file or a feed into words.</summary>
internal static class FileProblems
{
    private const int LongestQuote = 200;

    public static string For(UnreadableFileException refusal)
    {
        var problem = refusal.Problem;
        var cause = T(
            $"Files.Fault.{problem.Cause}",
            Shortened(problem.Value),
            problem.OtherRow,
            TableFile.MaxBytes / (1024 * 1024),
            IndexSeries.MonthRange.First.Year,
            IndexSeries.MonthRange.Last.Year,
            Show.Number(MarketList.MostRows),
            MarketListFile.MaxBytes / (1024 * 1024)
        );
        cause = problem is { Cause: FileFault.NotADate, Value: "" } ? T("Files.DateMissing") : cause;
        return (problem.Sheet, problem.Row) switch
        {
            (null, null) => cause,
            (null, var row) => T("Files.InRow", row, cause),
            (var sheet, null) => T("Files.InSheet", Shortened(sheet), cause),
            var (sheet, row) => T("Files.InSheetAndRow", Shortened(sheet), row, cause),
        };
    }

    public static string For(CustomerListException refusal) =>
        T($"Lists.Fault.{refusal.Fault}", Shortened(refusal.Columns), Show.Number(CustomerList.MaxRows));

    public static string For(FeedException failure) =>
        T($"Files.FeedFault.{failure.Cause}", T($"Files.Feed.{failure.Feed}"), Shortened(failure.Detail));

    public static string For(MeterWarning warning) => For(warning, "kWh");

    public static string For(MeterWarning warning, string unit) =>
        T(
            $"Files.Doubt.{warning.Kind}",
            Shortened(warning.Text),
            Show.Number(warning.Count),
            warning.Row,
            warning.Day is { } day ? Show.Day(day) : "",
            $"{Show.Exact(warning.Kwh ?? 0, 0, 1)}\u00a0{unit}"
        );

    /// <summary>
    /// A file's text, fit to quote: a cell may hold a whole page, or codes that a terminal would obey.
    /// </summary>
    public static string Shortened(string? text)
    {
        var letters = (text ?? "").Take(LongestQuote);
        var quote = string.Concat(
            letters.Select(letter => char.IsControl(letter) || char.IsSurrogate(letter) ? ' ' : letter)
        );
        return text?.Length > LongestQuote ? quote + "…" : quote;
    }
}
