using TariffCompare.Files.Requests;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Customers;

internal enum Blank
{
    /// <summary>The column has no ticks, so a blank leaves the field open.</summary>
    Open,

    /// <summary>The column has only ticks and blanks.</summary>
    No,

    /// <summary>The column has ticks, but also says "no" outright.</summary>
    Unclear,
}

/// <summary>What a blank means in each column of yes or no. Only the whole column can tell.</summary>
internal sealed class TickColumns
{
    private static readonly string[] Fields =
    [
        RequestFields.QuarterHourMetering,
        RequestFields.DirectDebit,
        RequestFields.EInvoice,
        RequestFields.NewCustomer,
        RequestFields.OneOffDiscounts,
    ];

    private readonly HashSet<string> withTicks = [];
    private readonly HashSet<string> withNo = [];

    /// <summary>Stops at once in a list that has no such column.</summary>
    public static TickColumns In(IEnumerable<HeadedRow> rows)
    {
        var found = new TickColumns();
        foreach (var (row, columns) in rows.TakeWhile(each => Array.Exists(Fields, each.Columns.Has)))
        {
            foreach (var field in Fields)
            {
                found.Note(field, row[columns[field]].Text.ToLowerInvariant());
            }
        }

        return found;
    }

    public Blank BlankIn(string field)
    {
        if (!withTicks.Contains(field))
        {
            return Blank.Open;
        }

        return withNo.Contains(field) ? Blank.Unclear : Blank.No;
    }

    private void Note(string field, string text)
    {
        if (Vocabulary.Tick.IsIn(text))
        {
            withTicks.Add(field);
        }
        else if (Vocabulary.No.IsIn(text))
        {
            withNo.Add(field);
        }
    }
}
