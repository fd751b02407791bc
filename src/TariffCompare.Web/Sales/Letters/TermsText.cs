using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words one offer's small print. A fact on which the sheet is silent has no text.</summary>
internal static class TermsText
{
    public static IEnumerable<LetterFact> Of(Proposal proposal)
    {
        var (offer, sheet, first) = (proposal.Offer, proposal.Offer.Sheet, proposal.Detail.Statement.Months[0]);
        var example = T(
            "Cover.Example",
            Show.Month(first.Month),
            string.Join(". ", Working.Of(first).Sentences.Select(sentence => sentence.TrimEnd('.')))
        );
        return
        [
            Fact(
                T("Cover.Formula"),
                [SheetText.Rule(sheet.Pricing), example, .. SheetText.Notes(sheet, NoteTopic.PriceChanges)]
            ),
            Fact(T("Cover.Estimates"), [.. Estimates(proposal)]),
            Fact(T("Offer.BaseFee"), [.. SheetText.BaseFee(sheet.BaseFee), IndexedFee(proposal.Detail.IndexedBaseFee)]),
            Fact(
                T("Sheet.Fact.Bonus"),
                [
                    .. sheet.Discount is { } discount ? SheetText.Discount(discount) : [],
                    .. SheetText.Notes(sheet, NoteTopic.Bonus),
                ]
            ),
            Fact(
                T("Cover.Contract"),
                [
                    T("Cover.Supplier", offer.Tariff.Supplier.Name, Show.Day(sheet.ValidFrom)),
                    offer.Confirmed ? null : T("Cover.TermsHold"),
                    $"{SheetText.Term(sheet)}. {SheetText.Guarantee(sheet)}.",
                    sheet.Terms.NoticeWeeks is { } weeks
                        ? $"{T("Sheet.Fact.Notice")}: {T("Sheet.Weeks", weeks)}."
                        : null,
                    .. SheetText.Conditions(sheet),
                    .. SheetText.Notes(sheet, NoteTopic.Conditions),
                ]
            ),
            Fact(
                T("Sheet.Fact.Billing"),
                [
                    sheet.Terms.NetworkBilling is { } billing ? T($"Sheet.NetworkBilling.{billing}") : null,
                    .. SheetText.Notes(sheet, NoteTopic.Billing),
                ]
            ),
            Fact(T("Sheet.Fact.SideFees"), [.. SheetText.Notes(sheet, NoteTopic.SideFees)]),
            Fact(T("Sheet.Fact.Mix"), [sheet.Terms.Mix is { } mix ? SheetText.Mix(mix) : T("Sheet.NotStated")]),
        ];
    }

    private static LetterFact Fact(string name, string?[] sentences) =>
        new(name, string.Join(' ', sentences.OfType<string>()));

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

        var months = proposal.Offer.Months;
        if (
            months.Where(month => month.Basis == Basis.Estimated).Select(month => Show.Month(month.Month)).ToList()
            is [_, ..] estimated
        )
        {
            yield return T("Cover.EstimatedMonths", Show.List(estimated));
        }

        if (
            months
                .Where(month => month.Basis == Basis.Forecast)
                .Select(month => Show.Month(month.Month))
                .FirstOrDefault() is
            { } firstForecast
        )
        {
            yield return T("Cover.ForecastMonths", firstForecast);
        }

        if (proposal.Offer.CapUnknown)
        {
            yield return T("Compare.CapUnknown");
        }

        foreach (var caveat in proposal.Outlook.Caveats.Where(_ => proposal.Outlook.HasRange))
        {
            yield return T($"Outlook.Caveat.{caveat}");
        }
    }

    private static string? IndexedFee(IndexedBaseFee? fee) =>
        fee is null
            ? null
            : T(
                "Sheet.IndexedFee",
                Names.Of(fee.Newest.Series),
                Show.Exact(fee.BasePoints, 2),
                Show.Exact(fee.Newest.Value, 2),
                Show.Month(fee.Newest.Month),
                Show.Euros(Vat.Add(fee.PerMonth)),
                Show.Euros(fee.PerMonth)
            );
}
