using System.Text.RegularExpressions;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>Monthly figures as text: a month and a figure on each line, or twelve figures from January on.</summary>
internal static partial class TypedMonths
{
    /// <summary>
    /// The text that <see cref="Read"/> reads back in either language. A part month carries its coverage.
    /// </summary>
    public static string Write(IEnumerable<MeasuredMonth> months) => string.Join('\n', months.Select(LineOf));

    /// <summary>
    /// Null if the field is empty, or wrong and so has its message. A month without a year is the last full one of that
    /// name.
    /// </summary>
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
        List<MeasuredMonth> months = [];
        foreach (var line in lines)
        {
            if (line.Split(text => hasYears ? WithYear(text) : ByName(text, today)) is not var (month, figure))
            {
                line.Refuse(form, field, T("Meters.MonthAndFigure"));
                return null;
            }

            var percent = CoveredPercent(figure);
            if (FaultOf(month, percent, months, today) is { } fault)
            {
                line.Refuse(form, field, fault);
                return null;
            }

            var most = UsageUnit.MaxAmount / unit.KwhPerUnit;
            if (line.AmountOf(Share().Replace(figure, ""), form, field, unit, most) is not { } amount)
            {
                return null;
            }

            months.Add(new MeasuredMonth(month, Math.Min(unit.ToKwh(amount), UsageUnit.MaxAmount), percent / 100));
        }

        return months;
    }

    private static string LineOf(MeasuredMonth month)
    {
        var line = $"{Show.Typed(month.Month)}: {Show.Typed(month.Kwh)}";
        return month.Coverage < 1 ? $"{line} ({Show.Typed(month.Coverage * 100)} %)" : line;
    }

    private static decimal CoveredPercent(string figure)
    {
        var share = Share().Match(figure);
        return share.Success ? TypedNumber.Read(share.Groups[1].Value, NumberStyle.Percent).Value : 100;
    }

    private static string? FaultOf(YearMonth month, decimal percent, List<MeasuredMonth> before, LocalDate today)
    {
        var first = MeasuredYear.Days.Start.ToYearMonth();
        var last = LocalDate.Min(today, MeasuredYear.Days.End).ToYearMonth();
        if (month < first || month > last)
        {
            return T("Reasons.Between", Show.Month(first), Show.Month(last));
        }

        if (before.Exists(other => other.Month == month))
        {
            return T("Meters.Twice");
        }

        return percent is < 0.01m or > 100 ? T("Reasons.Between", Show.Percent(0.01m), Show.Percent(100)) : null;
    }

    /// <summary>
    /// Gives bare figures their months: those in the row above, or January to December. Null if they are not twelve.
    /// </summary>
    private static List<TypedLine>? Named(List<TypedLine> lines, LocalDate today)
    {
        if (lines is [var heading, var row] && IsRowOfMonths(heading, row, today))
        {
            return [.. CellsOf(heading).Zip(CellsOf(row), (month, figure) => row with { Text = $"{month}: {figure}" })];
        }

        if (lines.Exists(line => StartsWithDate(line, today)))
        {
            return lines;
        }

        var figures = lines is [var only] ? FiguresOfOnlyLine(only) : [.. lines.SelectMany(OneForEachCell)];
        return figures.Count == 12
            ? [.. figures.Select((figure, i) => figure with { Text = $"{Show.MonthName(i + 1)}: {figure.Text}" })]
            : null;
    }

    private static bool IsRowOfMonths(TypedLine heading, TypedLine figures, LocalDate today)
    {
        var names = CellsOf(heading);
        return names.Length > 2
            && names.Length == CellsOf(figures).Length
            && names.All(name => AnyMonth(name, today) is not null);
    }

    private static bool StartsWithDate(TypedLine line, LocalDate today) =>
        AnyMonth(line.Text, today) is not null
        || line.Split(text => AnyMonth(text, today)) is not null
        || line.Split(TypedDate.ReadDay) is not null;

    /// <summary>With no cells to go by, spaces or else commas divide the figures.</summary>
    private static List<TypedLine> FiguresOfOnlyLine(TypedLine line)
    {
        if (CellsOf(line).Length > 1)
        {
            return [.. OneForEachCell(line)];
        }

        var divider = line.Text.Contains(' ', StringComparison.Ordinal) ? ' ' : ',';
        var figures = line.Text.Split(divider, StringSplitOptions.RemoveEmptyEntries);
        return [.. figures.Select(figure => line with { Text = figure })];
    }

    private static IEnumerable<TypedLine> OneForEachCell(TypedLine line) =>
        CellsOf(line).Select(cell => line with { Text = cell });

    private static string[] CellsOf(TypedLine line) => Cells().Split(line.Text);

    private static YearMonth? AnyMonth(string text, LocalDate today) =>
        TypedDate.ReadMonth(text) ?? ByName(text, today);

    /// <summary>A month's last day stands for it too.</summary>
    private static YearMonth? WithYear(string text) =>
        TypedDate.ReadDay(text) is { } day && day.PlusDays(1).Day == 1 ? day.ToYearMonth() : TypedDate.ReadMonth(text);

    private static YearMonth? ByName(string text, LocalDate today)
    {
        if (text.Any(char.IsDigit) || TypedDate.ReadMonth($"{text} {today.Year}") is not { } month)
        {
            return null;
        }

        var isOver = month.Month < today.Month;
        return isOver ? month : month.PlusMonths(-12);
    }

    [GeneratedRegex(@"\s*\(([^()]*%)\s*\)$")]
    private static partial Regex Share();

    [GeneratedRegex(@" *[\t;] *|, +")]
    private static partial Regex Cells();
}
