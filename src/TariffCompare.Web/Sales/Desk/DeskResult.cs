using System.Net.Mail;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>The desk's forms read and priced, with all that still stands in the way of issuing.</summary>
internal sealed class DeskResult
{
    public const int LongestText = 200;
    public const int LongestNote = 1_000;

    private const int LongestValidityDays = 365;

    private readonly SellerOptions seller;

    /// <param name="marksEmptyFields">False while the seller is still on the way through the form.</param>
    public DeskResult(DeskForms forms, SellerOptions seller, LocalDate today, ReferenceData data, bool marksEmptyFields)
    {
        (this.seller, Data) = (seller, data);
        forms.Customer.ClearErrors();
        ValidUntil = CheckCustomer(forms.Customer, today);
        Offers = [.. forms.Commodities.Select(commodity => DeskOffer.For(commodity, forms, seller, today, data))];
        foreach (var offer in Offers)
        {
            if (offer.TermsField is { } field && offer.Form.Flag(field) != true)
            {
                offer.Form.Refuse(field, T("Desk.ConfirmTermsFirst"));
            }
        }

        Form[] all = [forms.Customer, .. Offers.Select(offer => offer.Form)];
        OpenFields = [.. all.SelectMany(form => form.Errors.Keys).Select(LabelOf).Distinct()];
        foreach (var form in all.Where(_ => !marksEmptyFields))
        {
            var typed = form.Errors.Where(error => form.Has(error.Key)).ToList();
            form.ClearErrors();
            typed.ForEach(error => form.Refuse(error.Key, error.Value));
        }
    }

    public ReferenceData Data { get; }

    public LocalDate ValidUntil { get; }

    public IReadOnlyList<DeskOffer> Offers { get; }

    /// <summary>The labels of the fields that are missing or wrong.</summary>
    public IReadOnlyList<string> OpenFields { get; }

    /// <summary>One for each commodity; null while any has none.</summary>
    public IReadOnlyList<Proposal>? Proposals =>
        Offers.All(offer => offer.Proposal is not null) ? [.. Offers.Select(offer => offer.Proposal!)] : null;

    /// <summary>Null while the quote cannot be issued.</summary>
    public FrozenQuote? Freeze() =>
        OpenFields.Count == 0 && Proposals is { } proposals ? Freezing.Quote(proposals, seller) : null;

    private static string LabelOf(string field) =>
        field.StartsWith(DeskForms.TermsHoldPrefix, StringComparison.Ordinal)
            ? T("Desk.TermsConfirmation")
            : FindText($"Desk.Field.{field}") ?? FindText($"Request.Field.{field}") ?? field;

    private LocalDate CheckCustomer(Form customer, LocalDate today)
    {
        customer.Require("name");
        foreach (var name in DeskForms.PlainTexts)
        {
            if ((name == "note" ? LongestNote : LongestText) is var longest && customer[name].Length > longest)
            {
                customer.Refuse(name, T("Desk.TooLong", Show.Number(longest)));
            }
        }

        if (customer.Text("email") is { } email && !MailAddress.TryCreate(email, out _))
        {
            customer.Refuse("email", T("Reasons.Refusal.NotAnEmail"));
        }

        var (validUntil, latest) = (
            customer.Day("validUntil") ?? today.PlusDays(Math.Clamp(seller.QuoteValidDays, 0, LongestValidityDays)),
            today.PlusDays(LongestValidityDays)
        );
        if (validUntil < today || validUntil > latest)
        {
            customer.Refuse("validUntil", T("Reasons.Between", Show.Day(today), Show.Day(latest)));
        }

        return validUntil;
    }
}
