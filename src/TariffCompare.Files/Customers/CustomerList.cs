using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>One row of a list, with either its comparison or its problem.</summary>
/// <param name="Id">The list's own, or else the row's number.</param>
internal readonly record struct PricedCustomer(
    TableRow Row,
    CustomerColumns Columns,
    string Id,
    string Name,
    Comparison? Comparison,
    CellProblem? Problem
)
{
    public IReadOnlyList<CellWarning> Warnings { get; init; } = [];

    public string StreetAndNumber => $"{TextOf(CustomerColumns.Street)} {TextOf(CustomerColumns.HouseNumber)}".Trim();

    public string Phone =>
        TextOf(CustomerColumns.Phone) is { Length: > 0 } phone ? phone : TextOf(CustomerColumns.Mobile);

    /// <summary>Empty if the list has no such column.</summary>
    public string TextOf(string field) => Row[Columns[field]].Text;
}

internal readonly record struct HeadedRow(TableRow Row, CustomerColumns Columns);

/// <summary>
/// Prices a customer list row by row, so that memory does not grow with it. Each method reads the file from its start.
/// </summary>
/// <param name="top">How many offers each customer keeps; null for all.</param>
internal sealed class CustomerList(Stream file, LocalDate defaultStart, ReferenceData data, int? top = null)
{
    public const int MaxRows = 1_000_000;

    // Room for a title and notes above the heading
    private const int RowsBeforeHeading = 30;

    /// <summary>The headings that mean nothing here, as far as the file has been read.</summary>
    public HashSet<string> IgnoredColumns { get; } = [];

    /// <summary>
    /// The sheets of a workbook that have no heading of a customer list, once the file has been read.
    /// </summary>
    public HashSet<string> IgnoredSheets { get; } = [];

    /// <exception cref="CustomerListException">There are too many, or no heading.</exception>
    public int CountCustomers(CancellationToken cancellation = default)
    {
        var count = 0;
        foreach (var _ in Customers(new TickColumns()))
        {
            cancellation.ThrowIfCancellationRequested();
            count++;
        }

        return count;
    }

    /// <summary>
    /// Refuses too long a file before any of it is priced. Counting bytes is far cheaper than reading rows, and mostly
    /// settles it.
    /// </summary>
    public void RefuseIfTooLong()
    {
        if (!file.CanSeek || file.Length is <= MaxRows or > TableFile.MaxBytes)
        {
            return;
        }

        if (CountLineEnds() > MaxRows)
        {
            CountCustomers();
        }
    }

    /// <exception cref="CustomerListException">While it is enumerated, as for <see cref="CountCustomers"/>.</exception>
    public IEnumerable<PricedCustomer> Price()
    {
        var ticks = file.CanSeek ? TickColumns.In(RowsUnderHeadings()) : new TickColumns();
        foreach (var customer in Customers(ticks))
        {
            yield return customer.Price(defaultStart, top, data);
        }
    }

    /// <summary>A row of units under the heading, or of totals at the end.</summary>
    private static bool IsNoCustomer(TableRow row, CustomerColumns columns)
    {
        if (row[columns[RequestFields.Postcode]].Text is not ("" or "-" or "–"))
        {
            return false;
        }

        if (RowKinds.IsUnits(row) || UnitsRow.Is(row, columns))
        {
            UnitsRow.Check(row, columns);
            return true;
        }

        var commodity = row[columns[RequestFields.Commodity]];
        var lacksCommodity = commodity.Text.Length == 0 || RowKinds.IsTotal(row with { Cells = [commodity] });
        return RowKinds.IsTotal(row) && lacksCommodity;
    }

    /// <summary>One for each commodity that the row uses. A row with neither is named for its empty cell.</summary>
    private static CustomerRow[] PerCommodity(TableRow row, CustomerColumns columns, TickColumns ticks)
    {
        var hasGas = IsFilled(CustomerColumns.GasKwh);
        var hasElectricity = IsFilled(CustomerColumns.ElectricityKwh);
        if (hasGas && hasElectricity)
        {
            return
            [
                .. Enum.GetValues<Commodity>()
                    .Select(each => new CustomerRow(row, columns, ticks, each) { HasBoth = true }),
            ];
        }

        var isElectricity = hasElectricity || !columns.Has(CustomerColumns.GasKwh);
        return [new CustomerRow(row, columns, ticks, isElectricity ? Commodity.Electricity : Commodity.Gas)];

        bool IsFilled(string field) => row[columns[field]].Text is not ("" or "0" or "-" or "–");
    }

    /// <summary>Lists joined end to end repeat their heading. Null for any other row.</summary>
    private static CustomerColumns? RepeatedHeading(TableRow row, CustomerColumns columns)
    {
        var postcode = columns[RequestFields.Postcode];
        if (row[postcode].Text != columns.Heading[postcode].Text)
        {
            return null;
        }

        var repeated = new CustomerColumns(row);
        return repeated.Missing.Count == 0 ? repeated : null;
    }

    private static void RefuseCubicMetres(CustomerColumns columns)
    {
        if (columns.Has(RequestFields.Postcode) && columns.CubicMetres is { } heading)
        {
            throw new CustomerListException(ListFault.OtherUnit, heading);
        }
    }

    private int CountLineEnds()
    {
        var buffer = new byte[64 * 1024];
        var feeds = 0;
        var returns = 0;
        while (file.Read(buffer) is > 0 and var length)
        {
            feeds += buffer.AsSpan(0, length).Count((byte)'\n');
            returns += buffer.AsSpan(0, length).Count((byte)'\r');
        }

        return Math.Max(feeds, returns);
    }

    private IEnumerable<CustomerRow> Customers(TickColumns ticks)
    {
        var count = 0;
        foreach (var (row, columns) in RowsUnderHeadings())
        {
            if (IsNoCustomer(row, columns))
            {
                continue;
            }

            count++;
            if (count > MaxRows)
            {
                throw new CustomerListException(ListFault.TooManyRows);
            }

            var requests = columns.HasUsePerCommodity
                ? PerCommodity(row, columns, ticks)
                : [new CustomerRow(row, columns, ticks)];
            foreach (var request in requests)
            {
                yield return request;
            }
        }
    }

    private IEnumerable<HeadedRow> RowsUnderHeadings()
    {
        if (file.CanSeek)
        {
            file.Position = 0;
        }

        string? sheet = null;
        var rowsSearched = 0;
        CustomerColumns? columns = null;
        IReadOnlyList<string>? fewestMissing = null;
        foreach (var row in TableFile.Rows(file))
        {
            if (row.Sheet != sheet)
            {
                sheet = row.Sheet;
                rowsSearched = 0;
                columns = null;
                IgnoredSheets.Add(sheet!);
            }

            if (columns is not null)
            {
                if (RepeatedHeading(row, columns) is { } repeated)
                {
                    columns = Adopt(repeated);
                    continue;
                }

                yield return new HeadedRow(row, columns);
            }
            else if (rowsSearched < RowsBeforeHeading)
            {
                rowsSearched++;
                var candidate = new CustomerColumns(row);
                RefuseCubicMetres(candidate);
                if (fewestMissing is null || candidate.Missing.Count < fewestMissing.Count)
                {
                    fewestMissing = candidate.Missing;
                }

                columns = candidate.Missing.Count == 0 ? Adopt(candidate) : null;
            }
        }

        if (fewestMissing is { Count: > 0 })
        {
            throw new CustomerListException(ListFault.ColumnsMissing, string.Join(", ", fewestMissing));
        }
    }

    private CustomerColumns Adopt(CustomerColumns columns)
    {
        if (columns.Twice is { } twice)
        {
            throw new CustomerListException(ListFault.ColumnTwice, twice);
        }

        IgnoredColumns.UnionWith(columns.Unknown);
        IgnoredSheets.Remove(columns.Heading.Sheet ?? "");
        return columns;
    }
}
