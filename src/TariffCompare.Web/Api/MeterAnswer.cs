using System.ComponentModel;
using NodaTime.Text;
using TariffCompare.Engine.Hours;
using TariffCompare.Files;
using TariffCompare.Files.Meters;
using TariffCompare.Web.Shared.Meters;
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
    IReadOnlyList<string> Warnings,
    [property: Description("The share of the time from the file's first dated row to its last that has a value")]
        decimal Coverage,
    [property: Description("`gas` or `electricity`, where the file tells")] string? Commodity,
    MeterReadingAnswer Reading,
    [property: Description("Every column of numbers")] IReadOnlyList<MeterColumnAnswer> Columns,
    [property: Description(
        "For the months whose intervals are an hour or shorter. A request takes it as `monthlyLoad`"
    )]
        IReadOnlyDictionary<string, MonthLoadAnswer> LoadByMonth
)
{
    public static MeterAnswer Of(MeterExport export, HourlyData prices) =>
        new(
            export.Direction == MeterDirection.FeedIn ? "feed-in" : "consumption",
            LocalDatePattern.Iso.Format(export.Period.Start),
            LocalDatePattern.Iso.Format(export.Period.End),
            Rounding.ToPlaces(export.TotalKwh, 6),
            ByMonth(export, month => month.Kwh),
            ByMonth(export, month => month.Coverage),
            [.. export.Warnings.Select(FileProblems.For)],
            Rounding.ToPlaces(export.Coverage, 6),
            export.Commodity is { } commodity ? Keywords.Of(commodity) : null,
            MeterReadingAnswer.Of(export),
            [.. export.Columns.Select(column => new MeterColumnAnswer(column.Name, Keywords.Of(column.Fate)))],
            export.Hours.ToDictionary(
                month => YearMonthPattern.Iso.Format(month.Month),
                month => MonthLoadAnswer.Of(month, prices)
            )
        );

    private static Dictionary<string, decimal> ByMonth(MeterExport export, Func<MeteredMonth, decimal> figure) =>
        export.Months.ToDictionary(
            month => YearMonthPattern.Iso.Format(month.Month),
            month => Rounding.ToPlaces(figure(month), 6)
        );
}

internal sealed record MonthLoadAnswer(
    [property: Description("Only where the prices of all measured days are stored")] decimal? SpotFactor,
    decimal? OffPeakShare,
    [property: Description("The highest quarter hour's mean power; none for longer intervals")] decimal? PeakKw
)
{
    public static MonthLoadAnswer Of(MeteredHours month, HourlyData prices)
    {
        var load = Reduction.Of(month.Days, prices);
        return new MonthLoadAnswer(load.SpotFactor, load.OffPeakShare, month.PeakKw);
    }
}

internal sealed record MeterReadingAnswer(
    string Column,
    string Unit,
    [property: Description("`use` or `readings`")] string Values,
    [property: Description("The commonest length of an interval")] int Minutes,
    [property: Description("The same as a sentence")] string Text
)
{
    public static MeterReadingAnswer Of(MeterExport export)
    {
        var reading = export.Reading;
        return new(
            reading.Column,
            reading.Unit.Symbol,
            Keywords.Of(reading.Values),
            reading.Minutes,
            MeterWords.Of(export)
        );
    }
}

internal sealed record MeterColumnAnswer(
    string Name,
    [property: Description("`counted`, or why it is not, such as `feed-in` or `suppliers-part`")] string Role
);
