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
        this.seller = seller;
        Data = data;

        forms.Customer.ClearErrors();
        CheckCustomer(forms.Customer);
        ValidUntil = ReadValidUntil(forms.Customer, today);
        Offers = [.. forms.Commodities.Select(commodity => DeskOffer.For(commodity, forms, seller, today, data))];
        foreach (var offer in Offers)
        {
            RequireTermsConfirmed(offer);
        }

        Form[] all = [forms.Customer, .. Offers.Select(offer => offer.Form)];
        OpenFields = [.. all.SelectMany(form => form.Errors.Keys).Select(LabelOf).Distinct()];
        if (!marksEmptyFields)
        {
            Array.ForEach(all, UnmarkEmptyFields);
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

    public bool CanBeIssued => OpenFields.Count == 0 && Proposals is not null;

    /// <summary>Null while the quote cannot be issued.</summary>
    public FrozenQuote? Freeze(Signing? signing = null) =>
        CanBeIssued ? Freezing.Quote(Proposals!, seller, signing ?? Signing.ByTheCompany) : null;

    private static void RequireTermsConfirmed(DeskOffer offer)
    {
        if (offer.TermsField is { } field && offer.Form.Flag(field) != true)
        {
            offer.Form.Refuse(field, T("Desk.ConfirmTermsFirst"));
        }
    }

    private static void UnmarkEmptyFields(Form form)
    {
        var typed = form.Errors.Where(error => form.Has(error.Key)).ToList();
        form.ClearErrors();
        foreach (var (field, message) in typed)
        {
            form.Refuse(field, message);
        }
    }

    private static string LabelOf(string field) =>
        DeskForms.IsTermsField(field)
            ? T("Desk.TermsConfirmation")
            : FindText($"Desk.Field.{field}") ?? FindText($"Request.Field.{field}") ?? field;

    private static void CheckCustomer(Form customer)
    {
        customer.Require("name");
        foreach (var name in DeskForms.PlainTexts)
        {
            var longest = name == "note" ? LongestNote : LongestText;
            if (customer[name].Length > longest)
            {
                customer.Refuse(name, T("Desk.TooLong", Show.Number(longest)));
            }
        }

        if (customer.Text("email") is { } email && !MailAddress.TryCreate(email, out _))
        {
            customer.Refuse("email", T("Reasons.Refusal.NotAnEmail"));
        }
    }

    private LocalDate ReadValidUntil(Form customer, LocalDate today)
    {
        var usualDays = Math.Clamp(seller.QuoteValidDays, 0, LongestValidityDays);
        var validUntil = customer.Day("validUntil") ?? today.PlusDays(usualDays);
        var latest = today.PlusDays(LongestValidityDays);
        if (validUntil < today || validUntil > latest)
        {
            customer.Refuse("validUntil", T("Reasons.Between", Show.Day(today), Show.Day(latest)));
        }

        return validUntil;
    }
}
