using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Copies the engine's results into the plain records that a quote stores.</summary>
internal static class Freezing
{
    /// <summary>Only for proposals whose unconfirmed terms the seller has vouched for.</summary>
    public static FrozenQuote Quote(IReadOnlyList<Proposal> proposals, SellerOptions seller, Signing signing) =>
        new(
            [.. proposals.Select(Offer)],
            LetterLanguage.In(english: false, () => LetterText.Of(proposals, seller, signing)),
            LetterLanguage.In(english: true, () => LetterText.Of(proposals, seller, signing))
        );

    public static FrozenOffer Offer(Proposal proposal)
    {
        var offer = proposal.Offer;
        var amounts = offer.Amounts;
        return new FrozenOffer
        {
            Commodity = Choice.ValueOf(proposal.Request.Commodity),
            TariffId = offer.Tariff.Id,
            TariffName = offer.Tariff.Name,
            SheetDate = offer.Sheet.ValidFrom,
            TermsConfirmedByAuthor = offer.Standing == Standing.LastSeen,
            Start = proposal.Request.Start,
            AnnualKwh = proposal.Request.AnnualKwh,
            NetworkArea = proposal.Comparison.NetworkArea,
            BonusPackage = offer.BonusPackage is { } package ? Package(package) : null,
            EnergyNet = amounts.EnergyNet,
            NetworkNet = amounts.NetworkNet,
            LeviesNet = amounts.LeviesNet,
            Vat = amounts.Vat,
            TotalGross = amounts.TotalGross,
            PerksGross = offer.PerksGross,
            Instalment = proposal.Detail.Instalment?.Gross,
            Saving = proposal.Saving,
            PastSaving = proposal.PastSaving,
            Months = [.. offer.Months.Select(Month)],
            IndexValues = [.. proposal.IndexValues().Select(index => Index(index, proposal.Data))],
        };
    }

    /// <summary>A stored basis as the engine names it.</summary>
    public static Basis BasisOf(string stored) =>
        stored switch
        {
            "published" => Basis.Published,
            "estimated" => Basis.Estimated,
            _ => Basis.Forecast,
        };

    public static string NameOfSeries(FrozenIndexValue index) =>
        index.SeriesName ?? FindText($"Indices.Name.{index.Series}") ?? index.Series;

    public static string NameOfCommodity(string stored) =>
        Names.Of(stored == "gas" ? Commodity.Gas : Commodity.Electricity);

    private static FrozenPackage Package(BonusPackage package) => new(package.Id, package.Name.De, package.Name.En);

    private static FrozenMonth Month(OfferMonth month) =>
        new(month.Month, Rounding.ToPlaces(month.Kwh, 3), month.WorkPrice, Choice.ValueOf(month.Basis));

    private static FrozenIndexValue Index(IndexValue index, ReferenceData data) =>
        new(index.Series.Id, index.Month, index.Value, Choice.ValueOf(index.Basis), index.Source)
        {
            SeriesName = data.Market.FindSeries(index.Series.Id)?.Added?.Name,
        };
}
