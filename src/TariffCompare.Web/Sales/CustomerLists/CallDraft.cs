using TariffCompare.Files.Requests;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Types a call into the desk's forms, as a seller would.</summary>
internal static class CallDraft
{
    public static Draft Of(Call call, LocalDate today, ReferenceData data)
    {
        var forms = new DeskForms([]);
        FillCustomer(forms.Customer, call, today);
        forms.Customer["note"] = NoteOf(call, data);
        FillSupply(forms[call.Request.Commodity], call.Request);
        return forms.ToDraft(today);
    }

    private static void FillCustomer(Form form, Call call, LocalDate today)
    {
        var customer = call.Customer;
        var request = call.Request;

        // A field of one line would run a cell's lines together.
        form["name"] = TextReading.InOneLine(customer.Name);
        form["street"] = TextReading.InOneLine(customer.Street);
        form["town"] = TextReading.InOneLine(customer.Town);
        form["email"] = TextReading.InOneLine(customer.Email);
        form["phone"] = TextReading.InOneLine(customer.Phone);
        form["wanted"] = Choice.ValueOf(request.Commodity);
        form[RequestFields.Postcode] = customer.Postcode;
        TickOff(form, RequestFields.DirectDebit, request.DirectDebit);
        TickOff(form, RequestFields.EInvoice, request.EInvoice);
        if (request.Start >= today && request.Start != today.FirstOfNextMonth())
        {
            form[RequestFields.Start] = Show.Typed(request.Start);
        }
    }

    private static void FillSupply(Form form, ComparisonRequest request)
    {
        form[RequestFields.AnnualKwh] = Show.Typed(request.AnnualKwh);
        form[RequestFields.NetworkArea] = request.NetworkArea ?? "";
        form[RequestFields.Profile] = request.Profile?.Id ?? "";
        form[RequestFields.BonusPackage] = request.BonusPackage ?? "";
        form[RequestFields.FuelLitresPerYear] = UnlessZero(request.FuelLitresPerYear);
        form[RequestFields.CarWashEurPerYear] = UnlessZero(request.CarWashEurPerYear);
        TickOff(form, RequestFields.NewCustomer, request.NewCustomer);
        TickOff(form, RequestFields.OneOffDiscounts, request.OneOffDiscounts);
        form[RequestFields.QuarterHourMetering] = request.QuarterHourMetering ? "true" : "";
        if (request.OwnContract is { } own)
        {
            form[OwnContractForm.Prices] = Choice.ValueOf(TypedPrices.Net);
            form[OwnContractForm.WorkPrice] = Show.Typed(own.WorkPriceCtPerKwh);
            form[OwnContractForm.BaseFee] = Show.Typed(own.BaseFeeEurPerYear);
        }
    }

    // The desk takes a current contract by its prices only, so a named tariff goes into the note.
    private static string NoteOf(Call call, ReferenceData data)
    {
        var origin = T("Calls.FromList", call.Id);
        var ownTariff = call.Request.OwnTariff is { } id ? data.FindTariff(id) : null;
        return ownTariff is null ? origin : $"{origin} {T("Calls.OwnTariff", ownTariff.Supplier.Name, ownTariff.Name)}";
    }

    private static string UnlessZero(decimal amount) => amount == 0 ? "" : Show.Typed(amount);

    /// <summary>For a box that is ticked by default.</summary>
    private static void TickOff(Form form, string field, bool staysTicked)
    {
        if (!staysTicked)
        {
            form[field] = "false";
        }
    }
}
