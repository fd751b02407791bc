using TariffCompare.Files.Requests;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Enquiries;

/// <summary>Makes a request for a quote of a household's inputs and the contact that it typed.</summary>
/// <param name="household">The form of which <paramref name="inputs"/> were read, without a fault.</param>
internal sealed class EnquiryForm(Form household, HouseholdInputs inputs, Tariff tariff, SellerOptions seller)
{
    public const int LongestMessage = 500;

    // What the desk has a field for. A scenario or a market change from a link must not reach a quote unseen.
    private static readonly string[] TakenAsTyped =
    [
        RequestFields.NetworkArea,
        RequestFields.Profile,
        RequestFields.DirectDebit,
        RequestFields.EInvoice,
        RequestFields.NewCustomer,
        RequestFields.OneOffDiscounts,
        RequestFields.QuarterHourMetering,
        RequestFields.BonusPackage,
        .. ConsumptionForm.Fields,
        .. ConsumptionEstimate.Fields,
    ];

    public Tariff Tariff => tariff;

    public string Consent =>
        T("Enquiry.Consent", string.IsNullOrWhiteSpace(seller.Name) ? T("Enquiry.Operator") : seller.Name);

    /// <summary>What goes with the request, in words.</summary>
    public string Attached
    {
        get
        {
            string?[] parts =
            [
                T("Enquiry.Consumption", Show.Kwh(Request.AnnualKwh), Names.Of(Request.Commodity)),
                $"{Request.Postcode} {inputs.Place?.Name}".Trim(),
                Request.OwnContract is null && Request.OwnTariff is null ? null : T("Common.OwnContract"),
            ];
            return string.Join(" · ", parts.OfType<string>());
        }
    }

    private ComparisonRequest Request => inputs.Request!;

    /// <summary>Null if a field is wrong, which then has its message.</summary>
    public Enquiry? Read(Form contact, Instant now, ReferenceData data)
    {
        var wish = contact.OneOf<EnquiryWish>("wish") ?? EnquiryWish.Quote;
        var customer = new QuoteCustomer(
            Name: contact.Line("name"),
            Postcode: Request.Postcode,
            Town: inputs.Place?.Name ?? "",
            Email: contact.Email("email"),
            Phone: contact.Phone("phone")
        );
        var message = contact.Lines("message", LongestMessage);
        RequireContact(contact, customer, wish);
        if (contact.Flag("consent") != true)
        {
            contact.Refuse("consent", T("Enquiry.ConsentMissing"));
        }

        if (!contact.IsValid)
        {
            return null;
        }

        return new Enquiry
        {
            At = now,
            Wish = wish,
            Customer = customer,
            Message = message,
            Consent = Consent,
            TariffName = tariff.Name,
            AnnualKwh = Request.AnnualKwh,
            Inputs = InputsForDesk().LinkTo(""),
            CurrentTariff = Request.OwnTariff is { } id ? data.FindTariff(id)?.Name : null,
            HasWorkedOutPrices = Request.OwnContract is not null && inputs.Contract.Way == OwnWay.Amount,
        };
    }

    private static void RequireContact(Form contact, QuoteCustomer customer, EnquiryWish wish)
    {
        if (customer.Name.Length == 0)
        {
            contact.Refuse("name", T("Forms.Required"));
        }

        if (wish == EnquiryWish.Call && customer.Phone.Length == 0)
        {
            contact.Refuse("phone", T("Enquiry.PhoneMissing"));
        }
        else if (customer.Email.Length == 0 && customer.Phone.Length == 0)
        {
            contact.Refuse("email", T("Enquiry.ContactMissing"));
        }
    }

    private static string TypedUnlessZero(decimal amount) => amount == 0 ? "" : Show.Typed(amount);

    // Numbers are written anew, because staff may read "15,000" in another language than the household typed it in.
    private Form InputsForDesk()
    {
        var desk = Form.Of(TakenAsTyped.Select(name => KeyValuePair.Create(name, household[name])));
        desk["tariff"] = tariff.Id;
        desk[RequestFields.Commodity] = Choice.ValueOf(Request.Commodity);
        desk[RequestFields.AnnualKwh] = Show.Typed(Request.AnnualKwh);
        desk[RequestFields.FuelLitresPerYear] = TypedUnlessZero(Request.FuelLitresPerYear);
        desk[RequestFields.CarWashEurPerYear] = TypedUnlessZero(Request.CarWashEurPerYear);
        if (RequestForm.RankingOf(household) == Ranking.Custom && household.Has(RequestFields.Start))
        {
            desk[RequestFields.Start] = Show.Typed(Request.Start);
        }

        if (Request.OwnContract is { } own)
        {
            WriteOwnPrices(desk, own);
        }

        return desk;
    }

    private void WriteOwnPrices(Form desk, OwnContract own)
    {
        var typedNet =
            inputs.Contract.AsksForPrices && household.OneOf<TypedPrices>(OwnContractForm.Prices) == TypedPrices.Net;
        string AsTyped(decimal net, int places) => Show.Typed(Rounding.ToPlaces(typedNet ? net : Vat.Add(net), places));

        desk[OwnContractForm.Prices] = Choice.ValueOf(typedNet ? TypedPrices.Net : TypedPrices.Gross);
        desk[OwnContractForm.WorkPrice] = AsTyped(own.WorkPriceCtPerKwh, 4);
        desk[OwnContractForm.BaseFee] = AsTyped(own.BaseFeeEurPerYear, 2);
    }
}
