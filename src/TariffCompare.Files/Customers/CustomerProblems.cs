using TariffCompare.Engine.Comparing;

namespace TariffCompare.Files.Customers;

internal enum CellFault
{
    Empty,
    NotANumber,
    UnclearNumber,
    OtherUnit,
    NotWhole,
    NotADay,

    /// <summary>01/02/2027 could be either of two days.</summary>
    UnclearDay,
    NotAMonth,
    NotYesOrNo,

    /// <summary>The row has more cells than the heading, as when a comma in a number divides it.</summary>
    PastLastColumn,

    /// <summary>The row has gas and electricity, and this cell can be meant for only one.</summary>
    ForWhichCommodity,

    /// <summary>The value was read, but a request cannot have it.</summary>
    BreaksRule,
}

/// <summary>Why one row cannot be priced.</summary>
/// <param name="Column">Its heading as the file has it.</param>
internal sealed record CellProblem(string Column, string Value, CellFault Fault, RequestProblem? Rule = null);

internal enum CellDoubt
{
    BlankMeansNo,
    BlankLeftOpen,
    StartInThePast,
}

/// <summary>A cell that was priced one way, and may be meant another.</summary>
internal sealed record CellWarning(string Column, string Value, CellDoubt Doubt);

internal enum ListFault
{
    ColumnsMissing,
    ColumnTwice,
    TooManyRows,
    OtherUnit,
}

/// <summary>A whole customer list is refused. The message holds nothing of its content.</summary>
/// <param name="columns">The fields or headings at fault.</param>
internal sealed class CustomerListException(ListFault fault, string columns = "") : Exception(fault.ToString())
{
    public ListFault Fault => fault;

    public string Columns => columns;
}
