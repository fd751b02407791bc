using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Checking;

internal enum BillVerdict
{
    /// <summary>Known prices give the billed amount, up to rounding.</summary>
    Matches,

    /// <summary>The difference is no more than the unknown split over the months can make.</summary>
    Plausible,

    /// <summary>Estimated or unknown prices could hide a fault, or explain the difference.</summary>
    TooRough,
    TooHigh,
    TooLow,
}

/// <summary>
/// A supplier's bill, recomputed. Amounts are euros for energy alone, net or gross as the bill gives them.
/// </summary>
public sealed class BillCheck
{
    // Suppliers round each line, and some each month.
    private const decimal RoundingMargin = 0.5m;

    // Just above the worst error measured for an estimated index value.
    private const decimal EstimateError = 0.04m;

    private BillCheck(BilledSpan span, Bill bill)
    {
        Given = span.Bill;
        Tariff = span.Tariff;
        DeclaredKwh = span.Request.AnnualKwh;
        Basis = bill.Prices.Basis;
        IsBeforeSheet = Given.ContractStart < span.Sheet.ValidFrom;
        CapUnknown = bill.Prices.CapUnknown;
        Amount = Given.AsBilled(bill.Total.EnergyNet);
        Difference = Given.Amount - Amount;

        Months = MonthsOf(bill);
        EstimateMargin = EstimateMarginUnder(span.Sheet.Pricing);
        SplitMargin = SplitMarginOf(span);
        Verdict = Judge();
        Causes =
            Math.Abs(Difference) <= RoundingMargin
                ? []
                : [.. Fitting(LikelyCause.CandidatesFor(span, bill), Given.Amount)];
    }

    internal EnergyBill Given { get; }

    internal Tariff Tariff { get; }

    /// <summary>The yearly consumption that chose the discount tier.</summary>
    internal decimal DeclaredKwh { get; }

    internal decimal Amount { get; }

    /// <summary>The billed amount less the recomputed one.</summary>
    internal decimal Difference { get; }

    /// <summary>They add up to <see cref="Amount"/>.</summary>
    internal IReadOnlyList<CheckedMonth> Months { get; }

    /// <summary>The weakest basis of the prices.</summary>
    internal Basis Basis { get; }

    /// <summary>Whether the contract began before the tariff's first sheet, and so may have other prices.</summary>
    internal bool IsBeforeSheet { get; }

    /// <summary>Whether some month was priced without its cap, so that the real price may be lower.</summary>
    internal bool CapUnknown { get; }

    /// <summary>How far estimated index values may put the amount off. It does not bound a forecast's error.</summary>
    internal decimal EstimateMargin { get; }

    /// <summary>How far a similar load profile moves the amount.</summary>
    internal decimal SplitMargin { get; }

    internal BillVerdict Verdict { get; }

    /// <summary>The best fit first.</summary>
    internal IReadOnlyList<LikelyCause> Causes { get; }

    /// <summary>The check, or else what keeps the tariff from pricing the bill's days.</summary>
    /// <param name="household">Gives the place, profile and options; its consumption and period do not count.</param>
    /// <exception cref="InvalidRequestException">The request or the bill has a problem.</exception>
    internal static (BillCheck? Check, Obstacle? Obstacle) Of(
        ComparisonRequest household,
        EnergyBill bill,
        ReferenceData data
    )
    {
        RequestRules.Require(bill.ProblemsFor(household, data));
        var span = new BilledSpan(household, bill, data);
        var (billed, obstacle) = span.TryBill(span.Request);
        return (billed is null ? null : new BillCheck(span, billed), obstacle);
    }

    // An estimate on the wrong side of a threshold is off by the whole threshold.
    private static decimal ErrorOf(PricingStrategy pricing)
    {
        if (pricing is IndexedGuarantee { WorkPriceClause: { ThresholdUnit: ThresholdUnit.Percent } clause })
        {
            return EstimateError + (clause.Threshold / 100);
        }

        return EstimateError;
    }

    // Heating with gas and only cooking with it are far apart, so a household goes only part of the way from one to the
    // other.
    private static decimal Likeness(LoadProfile other, LoadProfile? own) =>
        (other == LoadProfile.Even) == (own == LoadProfile.Even) ? 1 : 0.25m;

    private CheckedMonth[] MonthsOf(Bill bill)
    {
        var months = StatementWriter.Write(bill).Months;
        var net = months.Select(month => month.Amounts.EnergyNet);
        var amounts = Rounding.Split(Amount, [.. Given.IsGross ? net.Select(Vat.Add) : net]);
        return
        [
            .. months.Zip(amounts, (month, amount) =>
                new CheckedMonth(month.Month, month.Kwh, month.WorkPrice, amount, month.Basis)
            ),
        ];
    }

    private decimal EstimateMarginUnder(PricingStrategy pricing)
    {
        var estimated = Months.Where(month => month.Basis != Basis.Published);
        var workCost = estimated.Sum(month => Math.Abs(month.Kwh * month.WorkPrice) / 100);
        return Given.AsBilled(Rounding.ToCent(workCost * ErrorOf(pricing)));
    }

    private decimal SplitMarginOf(BilledSpan span)
    {
        var request = span.Request;
        return request
            .ProfileOrUsual.AndStandIns()
            .Max(profile =>
            {
                var moved = Math.Abs(span.AmountIf(request with { Profile = profile }) - Amount);
                return Rounding.ToCent(moved * Likeness(profile, request.Profile));
            });
    }

    private BillVerdict Judge()
    {
        var gap = Math.Abs(Difference);
        var isWithinMargins = gap <= RoundingMargin + SplitMargin + EstimateMargin;
        var capCouldExplainIt = CapUnknown && Difference < 0;
        var estimatesCouldHideAFault = isWithinMargins && EstimateMargin > Math.Abs(Amount) / 100;

        if (Basis == Basis.Forecast || capCouldExplainIt || estimatesCouldHideAFault)
        {
            return BillVerdict.TooRough;
        }

        if (Basis == Basis.Published && gap <= RoundingMargin)
        {
            return BillVerdict.Matches;
        }

        if (isWithinMargins)
        {
            return BillVerdict.Plausible;
        }

        return Difference > 0 ? BillVerdict.TooHigh : BillVerdict.TooLow;
    }

    // A cause fits if it leaves at most a fifth of the difference open.
    private IEnumerable<LikelyCause> Fitting(IEnumerable<LikelyCause> candidates, decimal billed) =>
        candidates
            .Where(cause => Math.Abs(billed - cause.Amount) <= Math.Abs(Difference) / 5)
            .OrderBy(cause => Math.Abs(billed - cause.Amount))
            .DistinctBy(cause => cause.Kind);
}

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
internal readonly record struct CheckedMonth(
    YearMonth Month,
    decimal Kwh,
    decimal WorkPrice,
    decimal Amount,
    Basis Basis
);
