using TariffCompare.Files.Indices;
using static TariffCompare.Web.Shared.Problems.FileProblems;

namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>Says what was read from an index file, and what was left out.</summary>
internal static class ImportNotes
{
    public static string Columns(IndexImport import) =>
        T("Files.Import.Columns", Shortened(string.Join(", ", import.Columns)));

    /// <summary>Why months are incomplete, and which were a forecast.</summary>
    public static IEnumerable<string> Causes(IndexImport import)
    {
        if (import.MissingDays.Count > 0)
        {
            yield return T("Files.Import.MissingDays", DayRuns.InWords(import.MissingDays, Show.Day));
        }

        if (import.ZeroDays.Count > 0)
        {
            yield return T("Files.Import.ZeroDays", DayRuns.InWords(import.ZeroDays, Show.Day));
        }

        if (import.ForecastMonths.Count > 0)
        {
            yield return T("Files.Import.Forecasts", MonthRuns.InWords(import.ForecastMonths));
        }
    }
}
