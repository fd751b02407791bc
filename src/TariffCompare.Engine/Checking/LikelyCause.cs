using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Checking;

internal enum CauseKind
{
    /// <summary>The amount is gross though given as net, or the other way round.</summary>
    Vat,
    NetworkAndLeviesIncluded,
    BaseFeeLeftOut,
    DiscountLeftOut,
    OtherDiscountTier,
    OtherBonusPackage,
    OtherPaymentOptions,
    RiseNotPassedOn,

    /// <summary>The supplier spread the kWh over the months in another way.</summary>
    OtherSplit,
}

/// <summary>One changed assumption that brings the recomputed amount close to the billed one.</summary>
/// <param name="Amount">What the bill comes to with it.</param>
internal sealed record LikelyCause(CauseKind Kind, decimal Amount)
{
    /// <summary>The amounts under each single other assumption, whether or not they fit.</summary>
    internal static IEnumerable<LikelyCause> CandidatesFor(BilledSpan span, Bill bill)
    {
        var (request, given, net) = (span.Request, span.Bill, bill.Total.EnergyNet);
        var withoutFees = new Bill(
            bill.Supply,
            new(bill.Supply.Shape, [.. bill.Prices.Select(price => price with { BaseFeePerYear = 0 })]),
            bill.Discount
        );
        return
        [
            new(CauseKind.Vat, (given with { IsGross = !given.IsGross }).AsBilled(net)),
            new(CauseKind.NetworkAndLeviesIncluded, bill.Total.TotalNet),
            new(CauseKind.NetworkAndLeviesIncluded, bill.Total.TotalGross),
            new(CauseKind.BaseFeeLeftOut, given.AsBilled(withoutFees.Total.EnergyNet)),
            new(CauseKind.DiscountLeftOut, span.AmountIf(request with { OneOffDiscounts = false })),
            .. (span.Sheet.Discount?.Tiers ?? []).Select(tier => new LikelyCause(
                CauseKind.OtherDiscountTier,
                span.AmountIf(request with { AnnualKwh = Math.Clamp(tier.FromKwh, 1, RequestRules.MaxKwh) })
            )),
            .. span.Sheet.BonusPackages.Select(package => new LikelyCause(
                CauseKind.OtherBonusPackage,
                span.AmountIf(request with { BonusPackage = package.Id })
            )),
            .. new[] { (true, true), (true, false), (false, false) }.Select(options => new LikelyCause(
                CauseKind.OtherPaymentOptions,
                span.AmountIf(request with { DirectDebit = options.Item1, EInvoice = options.Item2 })
            )),
            .. new[] { 0, 0.5m }.Select(share => new LikelyCause(
                CauseKind.RiseNotPassedOn,
                span.AmountIf(request with { IncreasePassThrough = share })
            )),
            .. LoadProfile
                .All.Where(profile => profile.Commodity == request.Commodity)
                .Select(profile => new LikelyCause(
                    CauseKind.OtherSplit,
                    span.AmountIf(request with { Profile = profile })
                )),
        ];
    }
}
