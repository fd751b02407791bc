using System.Collections.Frozen;
using System.Reflection;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Customers;

/// <summary>Which column holds which field, by a list's German or English headings.</summary>
internal sealed class CustomerColumns
{
    [ListColumn(
        "kundennummer kundennr kdnr kundenid customerid customernumber customerno",
        Fallbacks = "nr nummer lfdnr"
    )]
    public const string Id = "id";

    [ListColumn("kunde kundenname customer customername", Fallbacks = "firma company")]
    public const string Name = "name";

    [ListColumn("vorname givenname")]
    public const string FirstName = "firstName";

    [ListColumn("nachname familienname zuname surname")]
    public const string LastName = "lastName";

    [ListColumn("strasse strassehausnummer strasseundhausnummer strassenr", Fallbacks = "adresse anschrift address")]
    public const string Street = "street";

    [ListColumn("hausnummer hausnr")]
    public const string HouseNumber = "houseNumber";

    [ListColumn("ort wohnort stadt city")]
    public const string Town = "town";

    [ListColumn("mail emailadresse emailaddress")]
    public const string Email = "email";

    [ListColumn("telefon tel telnr telefonnummer telefonnr festnetz telephone phonenumber")]
    public const string Phone = "phone";

    [ListColumn("mobil handy handynummer mobilnummer mobiltelefon")]
    public const string Mobile = "mobile";

    [ListColumn(
        "gas erdgas gasverbrauch erdgasverbrauch verbrauchgas verbraucherdgas jahresverbrauchgas jahresverbraucherdgas "
            + "gasjahresverbrauch kwhgas gasconsumption",
        Units = ListColumnAttribute.KwhUnits,
        IsNamedByUnit = false
    )]
    public const string GasKwh = "gasUse";

    [ListColumn(
        "strom stromverbrauch verbrauchstrom jahresverbrauchstrom stromjahresverbrauch kwhstrom electricity electricityconsumption",
        Units = ListColumnAttribute.KwhUnits,
        IsNamedByUnit = false
    )]
    public const string ElectricityKwh = "electricityUse";

    /// <summary>The unit of each row's consumption.</summary>
    [ListColumn("einheit mengeneinheit verbrauchseinheit")]
    public const string Unit = "unit";

    // A heading that names another unit, such as m³ or MWh, or a price without "netto", is left unknown on purpose.
    private static readonly FrozenDictionary<string, KnownHeading> Known = KnownHeadings();

    private static readonly string[] Unpriced =
    [
        Id,
        Name,
        FirstName,
        LastName,
        Street,
        HouseNumber,
        Town,
        Email,
        Phone,
        Mobile,
    ];

    private readonly Dictionary<string, int> columnByField = [];

    public CustomerColumns(TableRow heading)
    {
        Heading = heading;
        var headed = heading.Cells.Index().Where(cell => cell.Item.Text.Length > 0);
        foreach (var (column, cell) in headed.OrderBy(cell => IsFallback(cell.Item.Text)))
        {
            Assign(column, cell.Text);
        }

        var hasOneUse = Has(RequestFields.Commodity) && Has(RequestFields.AnnualKwh);
        HasUsePerCommodity = !hasOneUse && (Has(GasKwh) || Has(ElectricityKwh));
        string[] required = HasUsePerCommodity
            ? [RequestFields.Postcode]
            : [RequestFields.Commodity, RequestFields.Postcode, RequestFields.AnnualKwh];
        Missing = Array.FindAll(required, field => !Has(field));

        string[] unused = HasUsePerCommodity
            ? [RequestFields.Commodity, RequestFields.AnnualKwh]
            : [GasKwh, ElectricityKwh];
        Unknown.AddRange(unused.Where(Has).Select(HeadingOf));
    }

    public TableRow Heading { get; }

    /// <summary>Whether gas and electricity have a column each, so that one row may be two requests.</summary>
    public bool HasUsePerCommodity { get; }

    public IReadOnlyList<string> Missing { get; }

    public List<string> Unknown { get; } = [];

    /// <summary>Two headings that mean the same field; null if there are none.</summary>
    public string? Twice { get; private set; }

    /// <summary>A heading such as "Verbrauch m³", where no column gives that consumption in kWh.</summary>
    public string? CubicMetres =>
        Has(RequestFields.AnnualKwh) || Has(GasKwh)
            ? null
            : Unknown.Find(heading => Vocabulary.CubicMetres.IsIn(Folded.Of(heading)));

    /// <summary>The field's column, or -1.</summary>
    public int this[string field] => columnByField.GetValueOrDefault(field, -1);

    public bool Has(string field) => columnByField.ContainsKey(field);

    /// <summary>As the file has it, or else the last part of the field's name.</summary>
    public string HeadingOf(string field) =>
        columnByField.TryGetValue(field, out var column) ? Heading[column].Text : field.Split('.')[^1];

    private static FrozenDictionary<string, KnownHeading> KnownHeadings()
    {
        Dictionary<string, KnownHeading> known = [];
        foreach (var constant in typeof(CustomerColumns).GetFields().Concat(typeof(RequestFields).GetFields()))
        {
            if (constant.GetCustomAttribute<ListColumnAttribute>() is not { } column)
            {
                continue;
            }

            var field = (string)constant.GetRawConstantValue()!;
            foreach (var heading in column.AllHeadings().Append(KeyOf(field)))
            {
                known.Add(heading, new KnownHeading(field, IsFallback: false));
            }

            foreach (var heading in column.AllFallbacks())
            {
                known.Add(heading, new KnownHeading(field, IsFallback: true));
            }
        }

        return known.ToFrozenDictionary();
    }

    private static string KeyOf(string heading) => string.Concat(Folded.Of(heading).Where(char.IsLetterOrDigit));

    private static bool IsFallback(string heading) => Known.GetValueOrDefault(KeyOf(heading)) is { IsFallback: true };

    private void Assign(int column, string heading)
    {
        if (!Known.TryGetValue(KeyOf(heading), out var known))
        {
            Unknown.Add(heading);
            return;
        }

        if (columnByField.TryAdd(known.Field, column))
        {
            return;
        }

        // A second number, name or address changes no price, so it need not stop the list.
        var yieldsToBetter = known.IsFallback && !IsFallback(HeadingOf(known.Field));
        if (yieldsToBetter || Unpriced.Contains(known.Field))
        {
            Unknown.Add(heading);
        }
        else
        {
            Twice ??= $"{HeadingOf(known.Field)}, {heading}";
        }
    }

    private sealed record KnownHeading(string Field, bool IsFallback);
}
