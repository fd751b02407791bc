using System.ComponentModel;
using NodaTime.Text;
using TariffCompare.Files.Meters;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Api;

internal sealed record MeterAnswer(
    [property: Description("`consumption`, or `feed-in` where the file says so")] string Direction,
    [property: Description("The first day with a value")] string From,
    [property: Description("The last day with a value")] string To,
    decimal TotalKwh,
    [property: Description(
        "As measured, with no gap filled. An interval belongs to the Vienna month in which it starts."
    )]
        IReadOnlyDictionary<string, decimal> KwhByMonth,
    [property: Description("The share of each month's time, from 0 to 1, that has a value")]
        IReadOnlyDictionary<string, decimal> CoverageByMonth,
    IReadOnlyList<string> Warnings
)
{
    public static MeterAnswer Of(MeterExport export) =>
        new(
            export.Direction == MeterDirection.FeedIn ? "feed-in" : "consumption",
            LocalDatePattern.Iso.Format(export.Period.Start),
            LocalDatePattern.Iso.Format(export.Period.End),
            Rounding.ToPlaces(export.TotalKwh, 6),
            ByMonth(export, month => month.Kwh),
            ByMonth(export, month => month.Coverage),
            [.. export.Warnings.Select(FileProblems.For)]
        );

    private static Dictionary<string, decimal> ByMonth(MeterExport export, Func<MeteredMonth, decimal> figure) =>
        export.Months.ToDictionary(
            month => YearMonthPattern.Iso.Format(month.Month),
            month => Rounding.ToPlaces(figure(month), 6)
        );
}
