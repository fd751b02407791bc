using System.Globalization;
using NodaTime.Text;
using TariffCompare.Engine.Hours;
using TariffCompare.Files.Requests;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

/// <summary>All that is kept of one month's hours in a meter file.</summary>
/// <param name="InCheapestHours">As if all of each day's use fell into its cheapest hours.</param>
internal sealed record OwnMonth(YearMonth Month, MonthLoad Load, MonthLoad InCheapestHours, decimal? PeakKw);

/// <summary>
/// A household's own hours in a link: <c>2025-07_0.93_0.21_0.41_0.7_5.2~2025-08_…</c>. After the month come the spot
/// factor and the off-peak share, both again for the cheapest hours, and the peak. Any may be empty or left off.
/// </summary>
internal static class OwnHours
{
    public const string Field = RequestFields.MonthlyLoad;

    private const char BetweenMonths = '~';
    private const char BetweenFigures = '_';
    private const int FigureCount = 5;
    private const int MostMonths = 60;
    private const decimal HighestPeakKw = 1_000_000_000;

    public static string Write(IEnumerable<OwnMonth> months) => string.Join(BetweenMonths, months.Select(TextOf));

    /// <summary>Oldest first. None if the field is empty, or wrong and so has its message.</summary>
    public static List<OwnMonth> Read(Form form)
    {
        var texts = form[Field].Trim().Split(BetweenMonths, StringSplitOptions.RemoveEmptyEntries);
        var months = texts.Take(MostMonths).Select(MonthOf).OfType<OwnMonth>().DistinctBy(each => each.Month).ToList();
        if (months.Count < texts.Length)
        {
            form.Refuse(Field, T("Request.BadLoad"));
            return [];
        }

        return [.. months.OrderBy(each => each.Month)];
    }

    private static string TextOf(OwnMonth month)
    {
        decimal?[] figures =
        [
            month.Load.SpotFactor,
            month.Load.OffPeakShare,
            month.InCheapestHours.SpotFactor,
            month.InCheapestHours.OffPeakShare,
            month.PeakKw,
        ];
        var texts = figures.Select(figure => figure?.ToString("0.####", CultureInfo.InvariantCulture));
        return string.Join(BetweenFigures, texts.Prepend(YearMonthPattern.Iso.Format(month.Month)));
    }

    private static OwnMonth? MonthOf(string text)
    {
        var parts = text.Split(BetweenFigures);
        if (
            !YearMonthPattern.Iso.Parse(parts[0]).TryGetValue(default, out var month)
            || FiguresOf(parts[1..]) is not { } figures
        )
        {
            return null;
        }

        var load = new MonthLoad(figures[0], figures[1]);
        var inCheapestHours = new MonthLoad(figures[2], figures[3]);
        var peak = figures[4];
        var isWithinLimits =
            RequestRules.CheckLoad(month, load) is null
            && RequestRules.CheckLoad(month, inCheapestHours) is null
            && peak is null or (>= 0 and <= HighestPeakKw);
        return isWithinLimits ? new OwnMonth(month, load, inCheapestHours, peak) : null;
    }

    private static decimal?[]? FiguresOf(string[] texts)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (texts.Length > FigureCount)
        {
            return null;
        }

        var figures = new decimal?[FigureCount];
        foreach (var (place, text) in texts.Index().Where(each => each.Item.Length > 0))
        {
            if (!decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var figure))
            {
                return null;
            }

            figures[place] = figure;
        }

        return figures;
    }
}
