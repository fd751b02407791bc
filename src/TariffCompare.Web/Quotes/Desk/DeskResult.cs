using System.Net.Mail;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Compare;
using TariffCompare.Web.Forms;
using TariffCompare.Web.Hosting;
using TariffCompare.Web.Meters;
using TariffCompare.Web.Quotes.Letters;

namespace TariffCompare.Web.Quotes.Desk;

/// <summary>One commodity at the desk.</summary>
/// <param name="Tariffs">Those that the seller sells.</param>
/// <param name="Proposal">Null until there is something to quote.</param>
/// <param name="Obstacles">Why the customer cannot have the seller's tariffs, in words.</param>
public sealed record DeskOffer(Commodity Commodity, Form Form, IReadOnlyList<Tariff> Tariffs, Proposal? Proposal, IReadOnlyList<string> Obstacles)
{
    /// <summary>The field in which the seller must vouch for the terms; null if the tariff is confirmed.</summary>
    public string? TermsField => Proposal?.Offer is { Confirmed: false } offer ? $"{DeskForms.TermsHoldPrefix}{offer.Tariff.Id}-{offer.Sheet.ValidFrom:uuuuMMdd}" : null;
}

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
        Offers = [.. forms.Commodities.Select(commodity => Price(forms, commodity, today))];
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
    public IReadOnlyList<Proposal>? Proposals => Offers.All(offer => offer.Proposal is not null) ? [.. Offers.Select(offer => offer.Proposal!)] : null;

    /// <summary>Null while the quote cannot be issued.</summary>
    public FrozenQuote? Freeze() => OpenFields.Count == 0 && Proposals is { } proposals ? Freezing.Quote(proposals, seller) : null;

    private static string LabelOf(string field) =>
        field.StartsWith(DeskForms.TermsHoldPrefix, StringComparison.Ordinal) ? T("Desk.TermsConfirmation") : FindText($"Desk.Field.{field}") ?? FindText($"Request.Field.{field}") ?? field;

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

        var (validUntil, latest) = (customer.Day("validUntil") ?? today.PlusDays(Math.Clamp(seller.QuoteValidDays, 0, LongestValidityDays)), today.PlusDays(LongestValidityDays));
        if (validUntil < today || validUntil > latest)
        {
            customer.Refuse("validUntil", T("Reasons.Between", Show.Day(today), Show.Day(latest)));
        }

        return validUntil;
    }

    private DeskOffer Price(DeskForms forms, Commodity commodity, LocalDate today)
    {
        var form = forms[commodity];
        List<Tariff> tariffs = [.. Data.Tariffs.Where(tariff => tariff.Commodity == commodity && seller.Sells(tariff) && !(tariff.RetiredOn <= today))];
        var wanted = tariffs.FindAll(tariff => !form.Has("tariff") || tariff.Id == form["tariff"]);
        var request = forms.Read(commodity, today, Data);
        if (wanted.Count == 0 || request is null)
        {
            return new(commodity, form, tariffs, null, wanted.Count == 0 ? [T("Desk.NoTariff")] : OutsideSupplyArea(form, wanted, today));
        }

        var comparison = Comparison.Of(request, Data);
        var measurements = ConsumptionForm.Read(form, today, Data) is { } own && !ConsumptionForm.IsOverridden(form, own) ? own : null;
        return comparison.Offers.FirstOrDefault(offer => wanted.Contains(offer.Tariff)) is { } best
            ? new(commodity, form, tariffs, new(comparison, best, today, Data) { Measurements = measurements }, [])
            : new(commodity, form, tariffs, null, [.. comparison.Excluded.Where(excluded => wanted.Contains(excluded.Tariff)).Select(excluded => $"{excluded.Tariff.Name}: {Reasons.For(excluded)}")]);
    }

    /// <summary>The postcode alone can end the call, so this does not wait for the consumption.</summary>
    private string[] OutsideSupplyArea(Form form, List<Tariff> wanted, LocalDate today)
    {
        var areas = wanted.ConvertAll(tariff => (tariff.Name, tariff.SheetFor(today.FirstOfNextMonth()).Eligibility.States));
        return Data.Charges.Locate(RequestForm.PostcodeOf(form)) is { } place && areas.TrueForAll(area => area.States.Count > 0 && !area.States.Contains(place.State))
            ? [.. areas.Select(area => $"{area.Name}: {Reasons.For(new OutsideSupplyArea(area.States))}")]
            : [];
    }
}
