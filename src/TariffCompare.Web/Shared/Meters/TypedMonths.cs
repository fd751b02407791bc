using System.Text.RegularExpressions;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>Monthly figures as text: a month and a figure on each line, or twelve figures from January on.</summary>
internal static partial class TypedMonths
{
    /// <summary>The text that <see cref="Read"/> reads back in either language. A part month carries its coverage.</summary>
    public static string Write(IEnumerable<MeasuredMonth> months) =>
        string.Join(
            '\n',
            months.Select(month =>
                $"{Show.Typed(month.Month)}: {Show.Typed(month.Kwh)}{(month.Coverage < 1 ? $" ({Show.Typed(month.Coverage * 100)} %)" : "")}"
            )
        );

    /// <summary>Null if the field is empty, or wrong and so has its message. A month without a year is the last full one of that name.</summary>
    public static List<MeasuredMonth>? Read(Form form, string field, UsageUnit unit, LocalDate today)
    {
        if (!form.Has(field) || TypedLine.AllOf(form, field, unit) is not { } typed)
        {
            return null;
        }

        var lines = Named(typed, today);
        if (lines is not [_, ..])
        {
            form.Refuse(field, T("Meters.TwelveFigures"));
            return null;
        }

        // Among months with years, "Mai 2026" lacks its figure; among bare names it is 2,026 kWh.
        var hasYears = lines.Exists(line => line.Split(WithYear) is not null);
        var (first, last) = (
            MeasuredYear.Days.Start.ToYearMonth(),
            LocalDate.Min(today, MeasuredYear.Days.End).ToYearMonth()
        );
        List<MeasuredMonth> months = [];
        foreach (var line in lines)
        {
            var parts = line.Split(text => hasYears ? WithYear(text) : ByName(text, today));
            var share = Share().Match(parts?.Figure ?? "");
            var percent = share.Success ? TypedNumber.Read(share.Groups[1].Value, NumberStyle.Percent).Value : 100;
            var fault =
                parts is not { Date: var month } ? T("Meters.MonthAndFigure")
                : month < first || month > last ? T("Reasons.Between", Show.Month(first), Show.Month(last))
                : months.Exists(other => other.Month == month) ? T("Meters.Twice")
                : percent is < 0.01m or > 100 ? T("Reasons.Between", Show.Percent(0.01m), Show.Percent(100))
                : null;
            if (fault is not null)
            {
                line.Refuse(form, field, fault);
                return null;
            }

            if (
                line.AmountOf(
                    Share().Replace(parts!.Value.Figure, ""),
                    form,
                    field,
                    unit,
                    UsageUnit.MaxAmount / unit.KwhPerUnit
                )
                is not { } amount
            )
            {
                return null;
            }

            months.Add(new(parts.Value.Date, Math.Min(unit.ToKwh(amount), UsageUnit.MaxAmount), percent / 100));
        }

        return months;
    }

    /// <summary>Gives bare figures their months: those in the row above, or January to December. Null if they are not twelve.</summary>
    private static List<TypedLine>? Named(List<TypedLine> lines, LocalDate today)
    {
        static string[] CellsOf(TypedLine line) => Cells().Split(line.Text);
        bool IsMonth(string text) => (TypedDate.ReadMonth(text) ?? ByName(text, today)) is not null;
        if (
            lines is [var names, var row]
            && CellsOf(names) is { Length: > 2 } months
            && months.All(IsMonth)
            && CellsOf(row).Length == months.Length
        )
        {
            return [.. months.Zip(CellsOf(row), (month, figure) => row with { Text = $"{month}: {figure}" })];
        }

        if (
            lines.Exists(line =>
                IsMonth(line.Text)
                || line.Split(text => IsMonth(text) ? true : default(bool?)) is not null
                || line.Split(TypedDate.ReadDay) is not null
            )
        )
        {
            return lines;
        }

        var figures = lines
            .SelectMany(
                line =>
                    CellsOf(line) is [var lone] && lines.Count == 1
                        ? lone.Split(
                            lone.Contains(' ', StringComparison.Ordinal) ? ' ' : ',',
                            StringSplitOptions.RemoveEmptyEntries
                        )
                        : CellsOf(line),
                (line, figure) => line with { Text = figure }
            )
            .ToList();
        return figures.Count == 12
            ? [.. figures.Select((figure, i) => figure with { Text = $"{Show.MonthName(i + 1)}: {figure.Text}" })]
            : null;
    }

    private static YearMonth? WithYear(string text) =>
        TypedDate.ReadDay(text) is { } day && day.PlusDays(1).Day == 1 ? day.ToYearMonth() : TypedDate.ReadMonth(text);

    private static YearMonth? ByName(string text, LocalDate today) =>
        text.Any(char.IsDigit) || TypedDate.ReadMonth($"{text} {today.Year}") is not { } month
            ? null
            : month.PlusMonths(month.Month < today.Month ? 0 : -12);

    [GeneratedRegex(@"\s*\(([^()]*%)\s*\)$")]
    private static partial Regex Share();

    [GeneratedRegex(@" *[\t;] *|, +")]
    private static partial Regex Cells();
}
