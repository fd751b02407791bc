using TariffCompare.Files.Requests;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Enquiries;

/// <summary>Fills the desk's forms from a household's request.</summary>
internal static class EnquiryDraft
{
    public static Draft Of(Enquiry enquiry, LocalDate today)
    {
        var household = Form.FromQuery(enquiry.Inputs);
        var commodity = household[RequestFields.Commodity];
        var customer = enquiry.Customer;
        var inputs = new QuoteInputs
        {
            ["customer"] = new()
            {
                ["name"] = customer.Name,
                ["postcode"] = customer.Postcode,
                ["town"] = customer.Town,
                ["email"] = customer.Email,
                ["phone"] = customer.Phone,
                ["note"] = NoteOn(enquiry),
                ["wanted"] = commodity,
                ["start"] = household.Day(RequestFields.Start) >= today ? household[RequestFields.Start] : "",
                ["directDebit"] = household[RequestFields.DirectDebit],
                ["eInvoice"] = household[RequestFields.EInvoice],
            },
            [commodity] = new Dictionary<string, string>(household.Texts),
        };
        return new Draft(customer, inputs, today);
    }

    /// <summary>What the desk has no field for.</summary>
    private static string NoteOn(Enquiry enquiry)
    {
        string?[] lines =
        [
            enquiry.Wish == EnquiryWish.Call ? T("Enquiries.Note.Call") : null,
            enquiry.HasWorkedOutPrices ? T("Enquiries.Note.WorkedOut") : null,
            enquiry.CurrentTariff is { } tariff ? T("Enquiries.Note.CurrentTariff", tariff) : null,
            enquiry.Message.Length > 0 ? T("Common.Quoted", enquiry.Message) : null,
        ];
        return string.Join('\n', lines.OfType<string>());
    }
}
