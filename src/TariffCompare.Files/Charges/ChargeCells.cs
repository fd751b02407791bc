using System.Globalization;
using System.Text.RegularExpressions;
using TariffCompare.Engine.Charges;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Charges;

/// <summary>Reads the cells of one row of charges by their columns' names. A refusal names row and column.</summary>
internal sealed partial class ChargeCells(TableRow row, IReadOnlyList<string> headings)
{
    public const decimal HighestRate = 10_000;

    private readonly List<string> columns = [.. headings];

    public bool Has(string column) => CellIn(column).Text.Length > 0;

    public ChargeFileRow Read()
    {
        if (row.Cells.Skip(columns.Count).FirstOrDefault(cell => cell.Text.Length > 0) is { Text: { } stray })
        {
            throw new UnreadableFileException(FileFault.MoreCellsThanColumns, row.Number, stray, row.Sheet);
        }

        var commodity = Required(ChargeColumns.Commodity, ListCells.Commodity)!.Value;
        var kind = Kind();
        var unit = Required(ChargeColumns.Unit, cell => UnitOf(cell, kind));
        var zone = new ChargeZone(
            Optional(ChargeColumns.AboveKwh, ThresholdOf) ?? 0,
            Required(ChargeColumns.Value, cell => RateOf(cell, unit))
        );
        var isNetwork = kind == ChargeKind.Network;
        var charge = new Charge
        {
            Kind = kind,
            Commodity = commodity,
            Name = Required(isNetwork ? ChargeColumns.Charge : ChargeColumns.Levy, ListCells.Name)!,
            Area = isNetwork
                ? Required(ChargeColumns.Area, ListCells.Name)
                : Optional(ChargeColumns.Area, ListCells.Name),
            Postcodes = Optional(ChargeColumns.Postcodes, PostcodesOf),
            ValidFrom = Required(ChargeColumns.ValidFrom, DayOf)!.Value,
            ValidTo = Optional(ChargeColumns.ValidTo, DayOf),
            Unit = unit,
            Zones = [zone],
            Basis = Optional(ChargeColumns.Basis, BasisOf) ?? Basis.Published,
            Source = Optional(ChargeColumns.Source, ListCells.Name) ?? "",
        };
        return charge.ValidTo < charge.ValidFrom
            ? throw Refusal(FileFault.EndsBeforeStart, ChargeColumns.ValidTo)
            : new ChargeFileRow(charge, row.Number, row.Sheet, StatesBasis: Has(ChargeColumns.Basis));
    }

    private static ChargeUnit UnitOf(Cell cell, ChargeKind kind)
    {
        var spelling = cell.Text.ToLowerInvariant().Replace(" ", "", StringComparison.Ordinal);
        ChargeUnit? unit = spelling switch
        {
            "ct/kwh" or "cent/kwh" => ChargeUnit.CtPerKwh,
            "eur/year" or "eur/jahr" or "eur/a" or "€/year" or "€/jahr" or "€/a" => ChargeUnit.EurPerYear,
            "%ofenergy" when kind == ChargeKind.Levy => ChargeUnit.PercentOfEnergy,
            "%ofenergyandnetwork" when kind == ChargeKind.Levy => ChargeUnit.PercentOfEnergyAndNetwork,
            _ => null,
        };
        return unit ?? throw new UnreadableFileException(FileFault.NotAChoice);
    }

    private static decimal RateOf(Cell cell, ChargeUnit unit)
    {
        var (rate, most) = unit switch
        {
            ChargeUnit.CtPerKwh => (ListCells.Price(cell), HighestRate),
            ChargeUnit.EurPerYear => (ListCells.Euros(cell), HighestRate),
            _ => (ListCells.Percent(cell), 100),
        };
        return rate >= 0 && rate <= most ? rate.Value : throw new UnreadableFileException(FileFault.ValueOutOfRange);
    }

    private static decimal? ThresholdOf(Cell cell) =>
        ListCells.Kwh(cell) is >= 0 and var kwh ? kwh : throw new UnreadableFileException(FileFault.ValueOutOfRange);

    private static LocalDate? DayOf(Cell cell) =>
        ListCells.Day(cell) is { } day && IndexRules.IsInRange(day.ToYearMonth())
            ? day
            : throw new UnreadableFileException(FileFault.DateOutOfRange);

    private static Basis? BasisOf(Cell cell) =>
        cell.Text.ToLowerInvariant() switch
        {
            "published" or "veröffentlicht" => Basis.Published,
            "estimated" or "geschätzt" => Basis.Estimated,
            _ => throw new UnreadableFileException(FileFault.UnknownBasis),
        };

    private static PostcodeSpan? PostcodesOf(Cell cell)
    {
        var codes = Postcodes().Match(cell.Text).Groups["code"].Captures;
        var numbers = codes.Select(code => int.Parse(code.Value, CultureInfo.InvariantCulture)).ToList();
        return numbers.Count > 0 && numbers[0] <= numbers[^1]
            ? new PostcodeSpan(numbers[0], numbers[^1])
            : throw new UnreadableFileException(FileFault.ValueOutOfRange);
    }

    [GeneratedRegex("^(?<code>[1-9][0-9]{3})(?: ?[-–] ?(?<code>[1-9][0-9]{3}))?$")]
    private static partial Regex Postcodes();

    private ChargeKind Kind()
    {
        if (Has(ChargeColumns.Charge) && Has(ChargeColumns.Levy))
        {
            throw Refusal(FileFault.ChargeAndLevy, ChargeColumns.Levy);
        }

        return Has(ChargeColumns.Levy) || !columns.Contains(ChargeColumns.Charge)
            ? ChargeKind.Levy
            : ChargeKind.Network;
    }

    private Cell CellIn(string column) => row[columns.IndexOf(column)];

    private T Required<T>(string column, Func<Cell, T> read) =>
        Has(column)
            ? Optional(column, read)!
            : throw new UnreadableFileException(FileFault.CellMissing, row.Number, column, row.Sheet);

    private T? Optional<T>(string column, Func<Cell, T> read)
    {
        try
        {
            return Has(column) ? read(CellIn(column)) : default;
        }
        catch (UnreadableFileException refused)
        {
            throw Refusal(refused.Problem.Cause, column);
        }
    }

    private UnreadableFileException Refusal(FileFault fault, string column) =>
        new(fault, row.Number, $"{column}: {CellIn(column).Text}", row.Sheet);
}
