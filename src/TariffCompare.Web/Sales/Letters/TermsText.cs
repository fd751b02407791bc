using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words one offer's small print. A fact on which the sheet is silent has no text.</summary>
internal static class TermsText
{
    public static IEnumerable<LetterFact> Of(Proposal proposal)
    {
        var sheet = proposal.Offer.Sheet;
        return
        [
            Fact(T("Cover.Formula"), Formula(proposal)),
            Fact(T("Cover.Estimates"), Estimates(proposal)),
            Fact(T("Offer.BaseFee"), BaseFee(proposal)),
            Fact(T("Sheet.Fact.Bonus"), Bonus(sheet)),
            Fact(T("Cover.Contract"), Contract(proposal.Offer)),
            Fact(T("Sheet.Fact.Billing"), Billing(sheet)),
            Fact(T("Sheet.Fact.SideFees"), SheetText.Notes(sheet, NoteTopic.SideFees)),
            Fact(T("Sheet.Fact.Mix"), [Mix(proposal.Offer)]),
        ];
    }

    private static LetterFact Fact(string name, IEnumerable<string?> sentences) =>
        new(name, string.Join(' ', sentences.OfType<string>()));

    private static IEnumerable<string> Formula(Proposal proposal)
    {
        var sheet = proposal.Offer.Sheet;
        if (sheet.Pricing is HeldPrice)
        {
            return [SheetText.Rule(sheet.Pricing), T("Cover.PriceIsNet")];
        }

        var first = proposal.Detail.Statement.Months[0];
        var working = Working.Of(first).Sentences.Select(sentence => sentence.TrimEnd('.'));
        var example = T("Cover.Example", Show.Month(first.Month), string.Join(". ", working));
        return [SheetText.Rule(sheet.Pricing), example, .. SheetText.Notes(sheet, NoteTopic.PriceChanges)];
    }

    private static IEnumerable<string?> BaseFee(Proposal proposal) =>
        [
            .. SheetText.BaseFee(proposal.Offer.Sheet.BaseFee),
            proposal.Detail.IndexedBaseFee is { } fee ? SheetText.IndexedFee(fee) : null,
        ];

    private static IEnumerable<string> Bonus(Sheet sheet)
    {
        var discount = sheet.Discount is null ? [] : SheetText.Discount(sheet.Discount);
        string[] bonus = sheet.Bonus is null ? [] : [SheetText.Bonus(sheet.Bonus)];
        return [.. discount, .. bonus, .. SheetText.Notes(sheet, NoteTopic.Bonus)];
    }

    // A listed offer has no sheet that could be silent.
    private static string? Mix(Offer offer) =>
        offer switch
        {
            { Sheet.Terms.Mix: { } mix } => SheetText.Mix(mix),
            { Tariff.Listing: null } => T("Sheet.NotStated"),
            _ => null,
        };

    private static IEnumerable<string?> Origin(Offer offer)
    {
        var tariff = offer.Tariff;
        var isVouchedFor = offer.Standing == Standing.LastSeen;
        if (tariff.Listing is null)
        {
            var sheet = T("Cover.Supplier", tariff.Supplier.Name, Show.Day(offer.Sheet.ValidFrom));
            return [sheet, isVouchedFor ? T("Cover.TermsHold") : null];
        }

        var list = T("Cover.ListedSupplier", tariff.Supplier.Name, Show.Day(tariff.ConfirmedOn));
        return [list, isVouchedFor ? T("Cover.ListedTermsHold") : null];
    }

    private static IEnumerable<string?> Contract(Offer offer)
    {
        var sheet = offer.Sheet;
        return
        [
            .. Origin(offer),
            sheet.Terms.IsTermUnknown ? T("Cover.TermUnknown") : $"{SheetText.Term(sheet)}.",
            $"{SheetText.Guarantee(sheet)}.",
            sheet.Terms.NoticeWeeks is { } weeks ? $"{T("Sheet.Fact.Notice")}: {T("Sheet.Weeks", weeks)}." : null,
            .. SheetText.Conditions(sheet),
            .. SheetText.Notes(sheet, NoteTopic.Conditions),
        ];
    }

    private static IEnumerable<string?> Billing(Sheet sheet) =>
        [
            sheet.Terms.NetworkBilling is { } billing ? T($"Sheet.NetworkBilling.{billing}") : null,
            .. SheetText.Notes(sheet, NoteTopic.Billing),
        ];

    private static IEnumerable<string> Estimates(Proposal proposal)
    {
        if (proposal.Measurements is { Year: { IsScaled: true } year })
        {
            yield return T("Cover.ConsumptionScaled", Show.Percent(year.MeasuredShare * 100, 0));
        }

        if (proposal.Measurements is { IsRough: true })
        {
            yield return T("Cover.ConsumptionRough");
        }

        var estimated = MonthsWith(Basis.Estimated, proposal.Offer);
        if (SheetText.Doubt(proposal.Offer) is { } doubt)
        {
            yield return doubt;
        }
        else if (estimated.Count > 0)
        {
            yield return T("Cover.EstimatedMonths", Show.List(estimated));
        }

        var forecast = MonthsWith(Basis.Forecast, proposal.Offer);
        if (forecast.Count > 0)
        {
            yield return T("Cover.ForecastMonths", forecast[0]);
        }

        if (proposal.Offer.CapUnknown)
        {
            yield return T("Compare.CapUnknown");
        }

        // Without a range, the caveats stand in its place.
        if (proposal.Outlook.HasRange)
        {
            foreach (var caveat in proposal.Outlook.Caveats)
            {
                yield return T($"Outlook.Caveat.{caveat}");
            }
        }
    }

    private static List<string> MonthsWith(Basis basis, Offer offer) =>
        [.. offer.Months.Where(month => month.Basis == basis).Select(month => Show.Month(month.Month))];
}
