using System.Globalization;

namespace TariffCompare.Web.Shared.Language;

/// <summary>Numbers and dates as the current language writes them.</summary>
internal static class Show
{
    private const char Space = '\u00a0';

    private static readonly NumberFormatInfo German = new()
    {
        NumberGroupSeparator = ".",
        NumberDecimalSeparator = ",",
        NegativeSign = "−",
    };
    private static readonly NumberFormatInfo English = new() { NegativeSign = "−" };

    private static NumberFormatInfo Digits => Languages.IsEnglish ? English : German;

    public static string Number(decimal value, int places = 0) =>
        Rounding.ToPlaces(value, places).ToString($"N{places}", Digits);

    /// <summary>With as many decimals as the value has, within the given bounds.</summary>
    public static string Exact(decimal value, int leastPlaces = 0, int mostPlaces = 4) =>
        Rounding
            .ToPlaces(value, mostPlaces)
            .ToString($"#,0.{new string('0', leastPlaces)}{new string('#', mostPlaces - leastPlaces)}", Digits);

    /// <summary>For an input: no groups, and never a form that could be read as another number.</summary>
    public static string Typed(decimal value)
    {
        var text = value.ToString("0.##########", CultureInfo.InvariantCulture);
        var unambiguous = text is [.., '.', _, _, _] ? text + "0" : text;
        return Languages.IsEnglish ? unambiguous : unambiguous.Replace('.', ',');
    }

    public static string Euros(decimal value, int places = 2)
    {
        if (!Languages.IsEnglish)
        {
            return $"{Number(value, places)}{Space}€";
        }

        var sign = Rounding.ToPlaces(value, places) < 0 ? "−" : "";
        return $"{sign}€{Number(Math.Abs(value), places)}";
    }

    public static string Kwh(decimal value) => $"{Number(value)}{Space}kWh";

    public static string Price(decimal ctPerKwh, int places = 4) => $"{Number(ctPerKwh, places)}{Space}ct/kWh";

    public static string Percent(decimal value, int mostPlaces = 2) => $"{Exact(value, 0, mostPlaces)}{Space}%";

    public static string SignedPercent(decimal value, int mostPlaces = 2) =>
        (Rounding.ToPlaces(value, mostPlaces) > 0 ? "+" : "") + Percent(value, mostPlaces);

    public static string Index(IndexSeries series, decimal value) => $"{Exact(value, 2)}{Space}{Names.Of(series.Unit)}";

    /// <summary>A figure, with its basis in brackets unless it is published.</summary>
    public static string Marked(string figure, Basis basis) =>
        basis == Basis.Published ? figure : $"{figure} ({Names.Of(basis)})";

    public static string MonthName(int month) => T("Common.MonthNames").Split(',')[month - 1];

    public static string Month(YearMonth month) => $"{MonthName(month.Month)}{Space}{month.Year}";

    // In English, "Jan 27" would read as a day.
    public static string ShortMonth(YearMonth month) =>
        $"{MonthName(month.Month)[..3]}{Space}{(Languages.IsEnglish ? "’" : "")}{month.Year % 100:00}";

    public static string Day(LocalDate day) =>
        Languages.IsEnglish
            ? $"{day.Day}{Space}{MonthName(day.Month)[..3]}{Space}{day.Year}"
            : $"{day.Day:00}.{day.Month:00}.{day.Year}";

    public static string Time(Instant at)
    {
        var local = at.InZone(ViennaTime.Zone);
        return $"{Day(local.Date)}, {local.Hour:00}:{local.Minute:00}";
    }

    /// <summary>For an input, in a form that both languages read back.</summary>
    public static string Typed(LocalDate day) => $"{day.Day:00}.{day.Month:00}.{day.Year}";

    public static string Typed(YearMonth month) => $"{month.Month:00}/{month.Year}";

    public static string Days(DateInterval days) => T("Common.FromTo", Day(days.Start), Day(days.End));

    public static string MonthCount(int months) => months == 1 ? T("Common.OneMonth") : T("Common.Months", months);

    /// <summary>"a, b and 7 more".</summary>
    public static string Some(IReadOnlyList<string> items, int most) =>
        List(items.Count > most + 1 ? items.Take(most).Append(T("Common.More", items.Count - most)) : items);

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToArray() is [_, .., var last] all
            ? T("Common.And", string.Join(", ", all[..^1]), last)
            : string.Concat(items);
}
