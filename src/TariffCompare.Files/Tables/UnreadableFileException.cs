namespace TariffCompare.Files.Tables;

internal enum FileFault
{
    TooLarge,
    TooManyCells,
    Empty,
    NotATable,
    Damaged,
    PasswordProtected,
    UnclosedQuote,
    RowTooLong,
    NoDates,
    NoValues,
    NotADate,
    UnclearDate,
    NotAMonth,
    DateOutOfRange,
    NotANumber,
    UnclearNumber,

    /// <summary>A decimal comma in a file that commas divide.</summary>
    SplitNumber,
    ValueOutOfRange,
    OtherUnit,
    OtherSeries,
    UnknownBasis,
    SeveralColumns,
    TwoValues,
    NoCompleteMonth,
    OnlyForecasts,
    UnclearInterval,
    NoEnergyColumn,
    CubicMetres,
    NoSuchColumn,
    NotAMarketList,
    ListTooLarge,
    NoOffers,
    BrokenJson,
    CalculatorError,

    /// <summary>An answer of E-Control's calculator came without what it was asked.</summary>
    QuestionNeeded,
    ColumnMissing,
    ColumnTwice,
    CellMissing,
    MoreCellsThanColumns,
    NotAChoice,
    NotAnId,
    TextTooLong,

    NotCharges,
    NoRates,
    TooManyCharges,
    ChargeAndLevy,
    UnknownArea,
    UnknownCharge,
    EndsBeforeStart,
    ZonesDiffer,
    ZonesOutOfOrder,
    OverlapsRow,
    OverlapsStored,
}

/// <param name="Row">As a spreadsheet numbers it; null where the whole file is at fault.</param>
/// <param name="Value">The cell or the column names at fault.</param>
/// <param name="Sheet">Only in a workbook of several sheets.</param>
/// <param name="OtherRow">The row that <paramref name="Row"/> contradicts.</param>
internal sealed record FileProblem(
    FileFault Cause,
    int? Row = null,
    string? Value = null,
    string? Sheet = null,
    int? OtherRow = null
);

/// <summary>A file is refused. The message holds nothing of its content, so it is safe to log.</summary>
internal sealed class UnreadableFileException(FileProblem problem, Exception? inner = null)
    : Exception($"{problem.Cause} {problem.Row}".TrimEnd(), inner)
{
    public UnreadableFileException(FileFault cause, int? row = null, string? value = null, string? sheet = null)
        : this(new FileProblem(cause, row, value, sheet)) { }

    public FileProblem Problem { get; } = problem;
}
