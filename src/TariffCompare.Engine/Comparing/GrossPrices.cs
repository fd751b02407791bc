using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>The engine's net prices as households are shown them: with VAT, and unrounded.</summary>
internal static class GrossPrices
{
    public static decimal GrossWorkPrice(this OfferMonth month) => Vat.Add(month.WorkPrice);

    public static decimal GrossWorkPrice(this StatementMonth month) => Vat.Add(month.WorkPrice);

    public static decimal? GrossAveragePricePaid(this Offer offer) =>
        offer.AveragePricePaid is { } net ? Vat.Add(net) : null;

    public static decimal GrossPlainAveragePrice(this Offer offer) => Vat.Add(offer.PlainAveragePrice);

    /// <summary>For a year, as it stands in the first month.</summary>
    public static decimal GrossBaseFee(this Offer offer) => Vat.Add(offer.Bill.Prices[0].BaseFeePerYear);

    public static decimal GrossWorkPrice(this OwnContract contract) => Vat.Add(contract.WorkPriceCtPerKwh);

    public static decimal GrossBaseFee(this OwnContract contract) => Vat.Add(contract.BaseFeeEurPerYear);

    public static decimal GrossPerMonth(this IndexedBaseFee fee) => Vat.Add(fee.PerMonth);

    public static decimal GrossOldPrice(this PriceReview review) => Vat.Add(review.OldPrice);

    public static decimal GrossNewPrice(this PriceReview review) => Vat.Add(review.NewPrice);

    /// <summary>As ct/kWh, from the exchange's net EUR/MWh.</summary>
    public static decimal OfExchange(decimal eurosPerMwh) => Vat.Add(eurosPerMwh * Euro.MwhToCtPerKwh);

    /// <summary>For a range of net prices.</summary>
    public static LikelyRange Gross(this LikelyRange net) =>
        new(Vat.Add(net.Low), Vat.Add(net.Median), Vat.Add(net.High));
}
