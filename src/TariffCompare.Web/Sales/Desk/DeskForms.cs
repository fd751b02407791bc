using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Sales.Desk;

internal enum Wanted
{
    Gas,
    Electricity,
    Both,
}

/// <summary>
/// The desk's forms: one for the customer and what all contracts share, and a household's form for each commodity.
/// </summary>
internal sealed class DeskForms
{
    /// <summary>Starts the name of the field in which the seller vouches for one sheet.</summary>
    public const string TermsHoldPrefix = "termsHold-";

    private const string CustomerForm = "customer";

    private static readonly string[] Shared = ["postcode", "start", "directDebit", "eInvoice"];

    private static readonly string[] OfThePerson = ["name", "street", "postcode", "town", "email", "phone"];

    private readonly Dictionary<Commodity, Form> households;

    public DeskForms(QuoteInputs inputs)
    {
        Form Stored(string name) => Form.Of(inputs.GetValueOrDefault(name) ?? []);
        Customer = Stored(CustomerForm);
        households = Enum.GetValues<Commodity>()
            .ToDictionary(commodity => commodity, commodity => Stored(Choice.ValueOf(commodity)));
    }

    /// <summary>The customer's fields on which no figure depends.</summary>
    public static IReadOnlyList<string> PlainTexts { get; } = ["name", "street", "town", "email", "phone", "note"];

    public Form Customer { get; }

    public IReadOnlyList<Commodity> Commodities =>
        Customer.OneOf<Wanted>("wanted") switch
        {
            Wanted.Both => [Commodity.Gas, Commodity.Electricity],
            Wanted.Electricity => [Commodity.Electricity],
            _ => [Commodity.Gas],
        };

    public Form this[Commodity commodity] => households[commodity];

    public static bool IsTermsField(string name) => name.StartsWith(TermsHoldPrefix, StringComparison.Ordinal);

    public Draft ToDraft(LocalDate today)
    {
        var inputs = new QuoteInputs { [CustomerForm] = new Dictionary<string, string>(Customer.Texts) };
        foreach (var (commodity, form) in households)
        {
            inputs[Choice.ValueOf(commodity)] = new Dictionary<string, string>(form.Texts);
        }

        var customer = new QuoteCustomer(
            Name: Line("name"),
            Street: Line("street"),
            Postcode: RequestForm.PostcodeOf(Customer),
            Town: Line("town"),
            Email: Line("email"),
            Phone: Line("phone")
        );
        return new Draft(customer, inputs, today);
    }

    /// <summary>Clears what depends on the customer's field that just changed.</summary>
    public void Follow(string changed)
    {
        if (changed != "postcode")
        {
            return;
        }

        foreach (var form in households.Values)
        {
            form["networkArea"] = "";
        }
    }

    /// <summary>
    /// Clears what held only for the version before: its validity, a start that has passed, and the seller's word for
    /// the terms.
    /// </summary>
    public void StartNextVersion(LocalDate today)
    {
        Customer["validUntil"] = "";
        if (Customer.Day("start") < today)
        {
            Customer["start"] = "";
        }

        foreach (var form in households.Values)
        {
            foreach (var name in form.Texts.Keys.Where(IsTermsField).ToList())
            {
                form[name] = "";
            }
        }
    }

    /// <summary>Fills in a known customer. What was typed stays, but for the name and the field they were found by.</summary>
    public void TakeOver(Quote known, string foundBy)
    {
        var before = new DeskForms(known.Content.ReadInputs());
        Customer["name"] = "";
        Customer[foundBy] = "";
        foreach (var name in OfThePerson)
        {
            Customer.Suggest(name, before.Customer[name]);
        }

        var hasMoved = RequestForm.PostcodeOf(Customer) != RequestForm.PostcodeOf(before.Customer);
        var hasOwnFigures = households.Values.Any(form => form.Has("annualKwh"));
        if (hasMoved || hasOwnFigures)
        {
            return;
        }

        Customer.Suggest("wanted", before.Customer["wanted"]);
        foreach (var (commodity, form) in households)
        {
            foreach (var (name, text) in before[commodity].Texts.Where(field => StillHolds(field.Key, known)))
            {
                form.Suggest(name, text);
            }
        }
    }

    /// <summary>
    /// The commodity's first contract year; null if a field is wrong, which then has its message in the form that shows
    /// it.
    /// </summary>
    public (ComparisonRequest? Request, OwnConsumption? Measurements) Read(
        Commodity commodity,
        LocalDate today,
        ReferenceData data
    )
    {
        var form = households[commodity];
        form["commodity"] = Choice.ValueOf(commodity);
        form["period"] = Choice.ValueOf(Ranking.Custom);
        foreach (var name in Shared)
        {
            form[name] = Customer[name];
        }

        form.ClearErrors();
        if (form.Day("start") < today)
        {
            form.Refuse("start", T("Desk.StartInPast"));
        }

        // Half a current contract would silently drop the saving from the letter.
        if (form.HasAny("ownWorkPrice", "ownBaseFee"))
        {
            form.Require("ownWorkPrice", "ownBaseFee");
        }

        var measurements = ConsumptionForm.Apply(form, today, data);
        var request = RequestForm.Read(form, measurements?.Year, today, data);
        foreach (var (name, message) in form.Errors.Where(error => Shared.Contains(error.Key)))
        {
            Customer.Refuse(name, message);
        }

        return (request is null ? null : AsQuoted(request), measurements);
    }

    // A draft made of other inputs may bring assumptions for which the desk has no field and the letter no words.
    private static ComparisonRequest AsQuoted(ComparisonRequest request) =>
        request with
        {
            Months = 12,
            Scenario = Scenario.Stay,
            MarketChangePercent = 0,
            AsOf = null,
        };

    // The tariff is chosen anew, and whoever accepted a quote has left the contract that it was compared with.
    private static bool StillHolds(string field, Quote known)
    {
        var isOfLeftContract = known.Status == QuoteStatus.Accepted && OwnContractForm.Fields.Contains(field);
        return field != "tariff" && !IsTermsField(field) && !isOfLeftContract;
    }

    // Pasted text can bring line breaks and tabs.
    private string Line(string name) =>
        string.Concat(Customer[name].Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
}
