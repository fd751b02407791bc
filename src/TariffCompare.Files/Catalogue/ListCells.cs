using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime.Text;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Catalogue;

/// <summary>Reads the cells of a market list as people save them, and writes them in one form.</summary>
internal static partial class ListCells
{
    public const int LongestName = 200;
    public const int LongestText = 2_000;

    // Only keeps sums from overflowing: a slipped comma is to make its row wait, not to refuse the file.
    private const decimal MostNumber = 1_000_000_000;

    private static readonly string[] Yes = ["yes", "ja", "true", "wahr", "1", "x"];
    private static readonly string[] No = ["no", "nein", "false", "falsch", "0"];

    public static string? Name(Cell cell) => TextUpTo(LongestName, cell);

    public static string? Text(Cell cell) => TextUpTo(LongestText, cell);

    public static string? Id(Cell cell)
    {
        var id = Name(cell)!.ToLowerInvariant();
        return Slug().IsMatch(id) && id != Tariff.OwnContractId ? id : throw Refusal(FileFault.NotAnId, cell);
    }

    public static Commodity? Commodity(Cell cell) =>
        cell.Text.ToLowerInvariant() switch
        {
            "strom" => Engine.Commodity.Electricity,
            "erdgas" => Engine.Commodity.Gas,
            _ => Choice<Commodity>(cell),
        };

    public static OfferKind? Kind(Cell cell) => Choice<OfferKind>(cell);

    public static FormulaSource? Formula(Cell cell) => Choice<FormulaSource>(cell);

    public static IndexSeries? Series(Cell cell) => IndexSeries.Named(Name(cell)!.ToLowerInvariant());

    public static decimal? Price(Cell cell) => Number(cell, NumberStyle.CtPerKwh);

    public static decimal? Euros(Cell cell) => Number(cell, NumberStyle.Fee);

    public static decimal? Factor(Cell cell) => Number(cell, NumberStyle.Plain);

    public static decimal? Percent(Cell cell) => Number(cell, NumberStyle.Percent);

    public static decimal? Kwh(Cell cell) => Number(cell, NumberStyle.Kwh);

    public static int? Count(Cell cell)
    {
        var number = Number(cell, NumberStyle.Plain);
        return decimal.IsInteger(number) ? (int)number : throw Refusal(FileFault.ValueOutOfRange, cell);
    }

    public static bool? YesOrNo(Cell cell)
    {
        var word = cell.Text.ToLowerInvariant();
        return Yes.Contains(word) || No.Contains(word) ? Yes.Contains(word) : throw Refusal(FileFault.NotAChoice, cell);
    }

    public static LocalDate? Day(Cell cell) =>
        ReadDay(cell.Text) ?? throw Refusal(cell.Text.Contains('/') ? FileFault.UnclearDate : FileFault.NotADate, cell);

    public static YearMonth? Month(Cell cell) =>
        TypedDate.ReadMonth(cell.Text) ?? ReadDay(cell.Text)?.ToYearMonth() ?? throw Refusal(FileFault.NotADate, cell);

    public static string TextOf(object? value) =>
        value switch
        {
            null => "",
            decimal number => WithoutTrailingZeros(number).ToString(CultureInfo.InvariantCulture),
            bool isSo => isSo ? Yes[0] : No[0],
            LocalDate day => LocalDatePattern.Iso.Format(day),
            YearMonth month => YearMonthPattern.Iso.Format(month),
            Enum choice => Keywords.Of(choice),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    public static decimal WithoutTrailingZeros(decimal number) => number / 1.000_000_000_000_000_000_000_000_000m;

    /// <summary>A Mac may save "ü" as "u" and two dots, and the name would then match nothing.</summary>
    public static string WithWholeUmlauts(string text) =>
        SplitUmlaut().Replace(text, umlaut => "äöüÄÖÜ"["aouAOU".IndexOf(umlaut.Value[0])].ToString());

    private static string TextUpTo(int longest, Cell cell) =>
        cell.Text.Length <= longest
            ? WithWholeUmlauts(CsvText.Unguarded(cell.Text))
            : throw Refusal(FileFault.TextTooLong, cell);

    private static T Choice<T>(Cell cell)
        where T : struct, Enum
    {
        var word = cell.Text.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
        var matches = Enum.GetValues<T>().Where(choice => TextOf(choice) == word).ToList();
        return matches is [var only] ? only : throw Refusal(FileFault.NotAChoice, cell);
    }

    private static decimal Number(Cell cell, NumberStyle style)
    {
        // A spreadsheet may save 100000 as 1E+05.
        var hasExponent =
            cell.Text.Contains("E+", StringComparison.OrdinalIgnoreCase)
            || cell.Text.Contains("E-", StringComparison.OrdinalIgnoreCase);
        if (hasExponent && NumberField.Read(cell, out var unit) is { } scaled && unit is null)
        {
            cell = new Cell(TextOf(scaled.Number), IsNumber: true);
        }

        // A workbook's own number has a decimal point, whatever a dot means to someone who types.
        var number = TypedNumber.Read(cell.Text, cell.IsNumber ? NumberStyle.Plain : style);
        if (!number.IsValid)
        {
            throw Refusal(FileFault.NotANumber, cell);
        }

        var isInRange = Math.Abs(number.Value) <= MostNumber;
        return isInRange ? WithoutTrailingZeros(number.Value) : throw Refusal(FileFault.ValueOutOfRange, cell);
    }

    private static LocalDate? ReadDay(string text)
    {
        // A cell that lost its date format shows Excel's serial number.
        if (text.Length == 5 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var serial))
        {
            return DateField.FromNumber(serial) is { } day ? LocalDate.FromDateTime(day.Time) : null;
        }

        var withoutTime = TimeOfDay().Replace(text, "");
        return TypedDate.ReadDay(withoutTime) ?? SlashedDay(withoutTime);
    }

    /// <summary>11/20/2026 or 20/11/2026. Null where both orders give a day, and not the same.</summary>
    private static LocalDate? SlashedDay(string text)
    {
        if (text.Split('/') is not [var first, var second, var year])
        {
            return null;
        }

        LocalDate?[] readings =
        [
            TypedDate.ReadDay($"{first}.{second}.{year}"),
            TypedDate.ReadDay($"{second}.{first}.{year}"),
        ];
        return readings.OfType<LocalDate>().Distinct().ToList() is [var only] ? only : null;
    }

    private static UnreadableFileException Refusal(FileFault fault, Cell cell) => new(fault, value: cell.Text);

    [GeneratedRegex("[aouAOU]\u0308")]
    private static partial Regex SplitUmlaut();

    [GeneratedRegex("^[a-z0-9][a-z0-9._-]*$")]
    private static partial Regex Slug();

    [GeneratedRegex("[ T][0-9]{1,2}:[0-9]{2}.*$")]
    private static partial Regex TimeOfDay();
}
