using System.Collections.Frozen;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>What a column of a customer list can hold. The names are those of the API's fields.</summary>
internal enum CustomerField
{
    Id,
    Name,
    Commodity,
    Postcode,
    AnnualKwh,
    Start,
    Months,
    NetworkArea,
    Profile,
    DirectDebit,
    EInvoice,
    NewCustomer,
    OneOffDiscounts,
    BonusPackage,
    FuelLitresPerYear,
    CarWashEurPerYear,
    SignedOn,
    IncreasePassThrough,
    WorkPriceCtPerKwh,
    BaseFeeEurPerYear,
    AsOf,
    MarketChangePercent,
}

/// <summary>Which column holds which field, by a list's German or English headings.</summary>
internal sealed class CustomerColumns
{
    private static readonly CustomerField[] Required =
    [
        CustomerField.Commodity,
        CustomerField.Postcode,
        CustomerField.AnnualKwh,
    ];

    // A heading that names another unit, such as m³ or MWh, or a price without "netto", is left unknown on purpose.
    private static readonly FrozenDictionary<string, CustomerField> ByHeading = new (
        CustomerField Field,
        string Others
    )[]
    {
        (CustomerField.Id, "nr nummer kundennummer kundennr kdnr kundenid customerid customernumber"),
        (CustomerField.Name, "kunde kundenname customer customername"),
        (CustomerField.Commodity, "energieart sparte energie energietraeger produkt art medium"),
        (CustomerField.Postcode, "plz postleitzahl zip zipcode postalcode"),
        (
            CustomerField.AnnualKwh,
            string.Join(
                ' ',
                from name in new[]
                {
                    "",
                    "verbrauch",
                    "jahresverbrauch",
                    "consumption",
                    "annualconsumption",
                    "yearlyconsumption",
                }
                from unit in new[]
                {
                    "",
                    "kwh",
                    "inkwh",
                    "kwha",
                    "kwhjahr",
                    "kwhprojahr",
                    "inkwhjahr",
                    "inkwhprojahr",
                    "jahreskwh",
                    "kwhyear",
                }
                select name + unit
            )
        ),
        (CustomerField.Start, "beginn lieferbeginn vertragsbeginn lieferstart startdatum ab startdate"),
        (CustomerField.Months, "monate laufzeit laufzeitmonate"),
        (CustomerField.NetworkArea, "netzgebiet netzbereich"),
        (CustomerField.Profile, "profil lastprofil"),
        (CustomerField.DirectDebit, "lastschrift sepa bankeinzug"),
        (CustomerField.EInvoice, "erechnung"),
        (CustomerField.NewCustomer, "neukunde"),
        (CustomerField.OneOffDiscounts, "rabatte"),
        (CustomerField.BonusPackage, "bonuspaket"),
        (CustomerField.FuelLitresPerYear, "tanken tankenimjahr tankenliter"),
        (CustomerField.CarWashEurPerYear, "autowaesche waescheimjahr autowaescheeur"),
        (CustomerField.SignedOn, "unterschriebenam vertragsabschluss"),
        (CustomerField.IncreasePassThrough, "weitergabe"),
        (CustomerField.WorkPriceCtPerKwh, "owncontractworkpricectperkwh arbeitspreisnetto arbeitspreisnettoctkwh"),
        (CustomerField.BaseFeeEurPerYear, "owncontractbasefeeeurperyear grundpreisnettoprojahr grundpreisnettojahr"),
        (CustomerField.AsOf, "wissensstand"),
        (CustomerField.MarketChangePercent, "marktaenderung"),
    }
        .SelectMany(known =>
            known
                .Others.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Append(KeyOf(known.Field.ToString()))
                .Select(heading => KeyValuePair.Create(heading, known.Field))
        )
        .ToFrozenDictionary();

    private readonly int[] columns = [.. Enum.GetValues<CustomerField>().Select(_ => -1)];

    public CustomerColumns(TableRow heading)
    {
        Heading = heading;
        foreach (var (column, cell) in heading.Cells.Index().Where(cell => cell.Item.Text.Length > 0))
        {
            if (!ByHeading.TryGetValue(KeyOf(cell.Text), out var field))
            {
                Unknown.Add(cell.Text);
            }
            else if (this[field] < 0)
            {
                columns[(int)field] = column;
            }
            else if (field is CustomerField.Id or CustomerField.Name)
            {
                Unknown.Add(cell.Text);
            }
            else
            {
                Twice ??= $"{heading[this[field]].Text}, {cell.Text}";
            }
        }

        Missing = Array.FindAll(Required, field => this[field] < 0);
        HasOptions = columns.Skip((int)CustomerField.Start + 1).Any(column => column >= 0);
    }

    public TableRow Heading { get; }

    public IReadOnlyList<CustomerField> Missing { get; }

    public List<string> Unknown { get; } = [];

    /// <summary>Two headings that mean the same field; null if there are none.</summary>
    public string? Twice { get; }

    /// <summary>Whether any field after <see cref="CustomerField.Start"/> has a column.</summary>
    public bool HasOptions { get; }

    /// <summary>The field's column, or -1.</summary>
    public int this[CustomerField field] => columns[(int)field];

    private static string KeyOf(string heading) =>
        string.Concat(
            heading.ToLowerInvariant().Replace("ä", "ae", StringComparison.Ordinal).Where(char.IsLetterOrDigit)
        );
}
