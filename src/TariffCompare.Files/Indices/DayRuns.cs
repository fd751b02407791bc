namespace TariffCompare.Files.Indices;

/// <summary>Days that follow each other, taken together so that a message stays short.</summary>
internal static class DayRuns
{
    private const int MostShown = 6;

    public static string InDigits(IEnumerable<LocalDate> days) =>
        InWords(days, day => day.ToString("uuuu-MM-dd", null));

    public static string InWords(IEnumerable<LocalDate> days, Func<LocalDate, string> spell)
    {
        var runs = Of(days);
        var words = runs.Take(MostShown)
            .Select(run => run.Length == 1 ? spell(run.Start) : $"{spell(run.Start)} – {spell(run.End)}");
        return string.Join(", ", runs.Count > MostShown ? words.Append("…") : words);
    }

    private static List<DateInterval> Of(IEnumerable<LocalDate> days)
    {
        List<DateInterval> runs = [];
        foreach (var day in days.Distinct().Order())
        {
            if (runs is [.., var last] && last.End.PlusDays(1) == day)
            {
                runs[^1] = new DateInterval(last.Start, day);
            }
            else
            {
                runs.Add(new DateInterval(day, day));
            }
        }

        return runs;
    }
}
