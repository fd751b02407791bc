using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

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
        var given = span.Bill;
        var otherVat = given with { IsGross = !given.IsGross };
        yield return new LikelyCause(CauseKind.Vat, otherVat.AsBilled(bill.Total.EnergyNet));
        yield return new LikelyCause(CauseKind.NetworkAndLeviesIncluded, bill.Total.TotalNet);
        yield return new LikelyCause(CauseKind.NetworkAndLeviesIncluded, bill.Total.TotalGross);

        var withoutFees = bill.AtOtherPrices(bill.Prices.With(price => price with { BaseFeePerYear = 0 }));
        yield return new LikelyCause(CauseKind.BaseFeeLeftOut, given.AsBilled(withoutFees.Total.EnergyNet));

        foreach (var (kind, assumed) in OtherAssumptions(span.Request, span.Sheet))
        {
            yield return new LikelyCause(kind, span.AmountIf(assumed));
        }
    }

    private static IEnumerable<(CauseKind Kind, ComparisonRequest Assumed)> OtherAssumptions(
        ComparisonRequest request,
        Sheet sheet
    )
    {
        yield return (CauseKind.DiscountLeftOut, request with { OneOffDiscounts = false });
        foreach (var tier in sheet.Discount?.Tiers ?? [])
        {
            var declared = Math.Clamp(tier.FromKwh, 1, RequestRules.MaxKwh);
            yield return (CauseKind.OtherDiscountTier, request with { AnnualKwh = declared });
        }

        foreach (var package in sheet.BonusPackages)
        {
            yield return (CauseKind.OtherBonusPackage, request with { BonusPackage = package.Id });
        }

        yield return (CauseKind.OtherPaymentOptions, request with { DirectDebit = true, EInvoice = true });
        yield return (CauseKind.OtherPaymentOptions, request with { DirectDebit = true, EInvoice = false });
        yield return (CauseKind.OtherPaymentOptions, request with { DirectDebit = false, EInvoice = false });
        yield return (CauseKind.RiseNotPassedOn, request with { IncreasePassThrough = 0 });
        yield return (CauseKind.RiseNotPassedOn, request with { IncreasePassThrough = 0.5m });
        foreach (var profile in request.ProfileOrUsual.AndStandIns())
        {
            yield return (CauseKind.OtherSplit, request with { Profile = profile });
        }
    }
}
