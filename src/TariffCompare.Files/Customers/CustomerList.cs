using System.Globalization;
using System.Text.Json;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>One row of a list, with either its comparison or its problem.</summary>
/// <param name="Id">The list's own, or else the row's number.</param>
internal readonly record struct PricedCustomer(
    TableRow Row,
    string Id,
    string Name,
    Comparison? Comparison,
    CellProblem? Problem
);

/// <summary>Prices a customer list row by row, so that memory does not grow with it. Each method reads the file from its start.</summary>
internal sealed class CustomerList(Stream file, LocalDate defaultStart, ReferenceData data)
{
    public const int MaxRows = 1_000_000;

    // Room for a title and notes above the heading
    private const int RowsBeforeHeading = 30;

    /// <summary>The headings that mean nothing here, as far as the file has been read.</summary>
    public HashSet<string> IgnoredColumns { get; } = [];

    /// <summary>The sheets of a workbook that have no heading of a customer list, once the file has been read.</summary>
    public HashSet<string> IgnoredSheets { get; } = [];

    /// <exception cref="CustomerListException">There are too many, or no heading.</exception>
    public int CountCustomers(CancellationToken cancellation = default) =>
        Rows()
            .Count(_ =>
            {
                cancellation.ThrowIfCancellationRequested();
                return true;
            });

    /// <summary>Refuses too long a file before any of it is priced. Counting bytes is far cheaper than reading rows, and mostly settles it.</summary>
    public void RefuseIfTooLong()
    {
        if (!file.CanSeek || file.Length is <= MaxRows or > TableFile.MaxBytes)
        {
            return;
        }

        var (buffer, feeds, returns) = (new byte[64 * 1024], 0, 0);
        while (file.Read(buffer) is > 0 and var length)
        {
            (feeds, returns) = (
                feeds + buffer.AsSpan(0, length).Count((byte)'\n'),
                returns + buffer.AsSpan(0, length).Count((byte)'\r')
            );
        }

        _ = Math.Max(feeds, returns) > MaxRows ? CountCustomers() : 0;
    }

    /// <exception cref="CustomerListException">While it is enumerated, as for <see cref="CountCustomers"/>.</exception>
    public IEnumerable<PricedCustomer> Price()
    {
        foreach (var (row, reader) in Rows())
        {
            var (comparison, problem) = reader.Price(row);
            var id = row[reader.Columns[CustomerField.Id]].Text;
            yield return new(
                row,
                id.Length > 0 ? id : row.Number.ToString(CultureInfo.InvariantCulture),
                row[reader.Columns[CustomerField.Name]].Text,
                comparison,
                problem
            );
        }
    }

    private IEnumerable<(TableRow Row, CustomerRowReader Reader)> Rows()
    {
        if (file.CanSeek)
        {
            file.Position = 0;
        }

        var (count, searched, sheet) = (0, 0, (string?)null);
        CustomerRowReader? reader = null;
        CustomerColumns? nearest = null;
        foreach (var row in TableFile.Rows(file))
        {
            if (row.Sheet != sheet)
            {
                (sheet, reader, searched) = (row.Sheet, null, 0);
                IgnoredSheets.Add(sheet!);
            }

            if (reader is not null)
            {
                var postcode = reader.Columns[CustomerField.Postcode];
                if (row[postcode].Text.Length == 0 && IsNoCustomer(row, reader.Columns))
                {
                    continue;
                }

                // Lists joined end to end repeat their heading.
                if (
                    row[postcode].Text != reader.Columns.Heading[postcode].Text
                    || (reader = ReaderUnder(new(row)) ?? reader).Columns.Heading != row
                )
                {
                    yield return ++count > MaxRows
                        ? throw new CustomerListException(ListFault.TooManyRows)
                        : (row, reader);
                }
            }
            else if (searched++ < RowsBeforeHeading)
            {
                var columns = new CustomerColumns(row);
                (nearest, reader) = (
                    nearest?.Missing.Count <= columns.Missing.Count ? nearest : columns,
                    ReaderUnder(columns)
                );
            }
        }

        if (nearest is { Missing: [_, ..] missing })
        {
            throw new CustomerListException(
                ListFault.ColumnsMissing,
                string.Join(", ", missing.Select(field => JsonNamingPolicy.CamelCase.ConvertName(field.ToString())))
            );
        }
    }

    private static bool IsNoCustomer(TableRow row, CustomerColumns columns) =>
        RowKinds.IsUnits(row)
        || (
            RowKinds.IsTotal(row)
            && row[columns[CustomerField.Commodity]] is var commodity
            && (commodity.Text.Length == 0 || RowKinds.IsTotal(row with { Cells = [commodity] }))
        );

    /// <summary>Null if the row is no heading.</summary>
    private CustomerRowReader? ReaderUnder(CustomerColumns columns)
    {
        if (columns.Missing.Count > 0)
        {
            return null;
        }

        IgnoredColumns.UnionWith(columns.Unknown);
        IgnoredSheets.Remove(columns.Heading.Sheet ?? "");
        return columns.Twice is { } twice
            ? throw new CustomerListException(ListFault.ColumnTwice, twice)
            : new(columns, defaultStart, data);
    }
}
