using System.Collections.Frozen;
using System.Reflection;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>Which column holds which field, by a list's German or English headings.</summary>
internal sealed class CustomerColumns
{
    [ListColumn("nr nummer kundennummer kundennr kdnr kundenid customerid customernumber")]
    public const string Id = "id";

    [ListColumn("kunde kundenname customer customername")]
    public const string Name = "name";

    private static readonly string[] Required =
    [
        RequestFields.Commodity,
        RequestFields.Postcode,
        RequestFields.AnnualKwh,
    ];

    // A heading that names another unit, such as m³ or MWh, or a price without "netto", is left unknown on purpose.
    private static readonly FrozenDictionary<string, string> FieldByHeading = KnownHeadings();

    private readonly Dictionary<string, int> columnByField = [];

    public CustomerColumns(TableRow heading)
    {
        Heading = heading;
        foreach (var (column, cell) in heading.Cells.Index().Where(cell => cell.Item.Text.Length > 0))
        {
            Assign(column, cell.Text);
        }

        Missing = Array.FindAll(Required, field => !columnByField.ContainsKey(field));
    }

    public TableRow Heading { get; }

    public IReadOnlyList<string> Missing { get; }

    public List<string> Unknown { get; } = [];

    /// <summary>Two headings that mean the same field; null if there are none.</summary>
    public string? Twice { get; private set; }

    /// <summary>The field's column, or -1.</summary>
    public int this[string field] => columnByField.GetValueOrDefault(field, -1);

    /// <summary>As the file has it, or else the last part of the field's name.</summary>
    public string HeadingOf(string field) =>
        columnByField.TryGetValue(field, out var column) ? Heading[column].Text : field.Split('.')[^1];

    private static FrozenDictionary<string, string> KnownHeadings()
    {
        Dictionary<string, string> fieldByHeading = [];
        foreach (var constant in typeof(CustomerColumns).GetFields().Concat(typeof(RequestFields).GetFields()))
        {
            if (constant.GetCustomAttribute<ListColumnAttribute>() is not { } column)
            {
                continue;
            }

            var field = (string)constant.GetRawConstantValue()!;
            foreach (var heading in column.AllHeadings().Append(KeyOf(field)))
            {
                fieldByHeading.Add(heading, field);
            }
        }

        return fieldByHeading.ToFrozenDictionary();
    }

    private static string KeyOf(string heading) =>
        string.Concat(
            heading.ToLowerInvariant().Replace("ä", "ae", StringComparison.Ordinal).Where(char.IsLetterOrDigit)
        );

    private void Assign(int column, string heading)
    {
        if (!FieldByHeading.TryGetValue(KeyOf(heading), out var field))
        {
            Unknown.Add(heading);
            return;
        }

        if (columnByField.TryAdd(field, column))
        {
            return;
        }

        // A second number or name changes no price, so it need not stop the list.
        if (field is Id or Name)
        {
            Unknown.Add(heading);
        }
        else
        {
            Twice ??= $"{HeadingOf(field)}, {heading}";
        }
    }
}
