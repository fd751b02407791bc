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

/// <summary>A supplier's bill, recomputed. Amounts are euros for energy alone, net or gross as the bill gives them.</summary>
public sealed class BillCheck
{
    // Suppliers round each line, and some each month.
    private const decimal RoundingMargin = 0.5m;

    // Just above the worst error measured for an estimated index value.
    private const decimal EstimateError = 0.04m;

    private BillCheck(BilledSpan span, Bill bill)
    {
        var given = Given = span.Bill;
        (Tariff, DeclaredKwh, Basis) = (span.Tariff, span.Request.AnnualKwh, bill.Energy.Basis);
        (IsBeforeSheet, CapUnknown) = (given.ContractStart < span.Sheet.ValidFrom, bill.Energy.CapUnknown);
        Amount = given.AsBilled(bill.Total.EnergyNet);
        Difference = given.Amount - Amount;

        var months = StatementWriter.Write(bill).Months;
        var amounts = Rounding.Split(
            Amount,
            [.. months.Select(month => given.IsGross ? Vat.Add(month.Amounts.EnergyNet) : month.Amounts.EnergyNet)]
        );
        Months =
        [
            .. months.Select(
                (month, i) => new CheckedMonth(month.Month, month.Kwh, month.WorkPrice, amounts[i], month.Basis)
            ),
        ];

        var estimatedWork = months
            .Where(month => month.Basis != Basis.Published)
            .Sum(month => Math.Abs(month.Kwh * month.WorkPrice) / 100);
        EstimateMargin = given.AsBilled(Rounding.ToCent(estimatedWork * ErrorOf(span.Sheet.Pricing)));
        SplitMargin = LoadProfile
            .All.Where(profile => profile.Commodity == span.Request.Commodity)
            .Max(profile =>
                Rounding.ToCent(
                    Math.Abs(span.AmountIf(span.Request with { Profile = profile }) - Amount)
                        * Likeness(profile, span.Request.Profile)
                )
            );
        Verdict = Judge();
        Causes =
            Math.Abs(Difference) <= RoundingMargin
                ? []
                : [.. Fitting(LikelyCause.CandidatesFor(span, bill), given.Amount)];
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
        return (billed is null ? null : new(span, billed), obstacle);
    }

    // An estimate on the wrong side of a threshold is off by the whole threshold.
    private static decimal ErrorOf(PricingStrategy pricing) =>
        EstimateError
        + (
            pricing is IndexedGuarantee { WorkPriceClause: { ThresholdUnit: ThresholdUnit.Percent } clause }
                ? clause.Threshold / 100
                : 0
        );

    // Heating with gas and only cooking with it are far apart, so a household goes only part of the way from one to the other.
    private static decimal Likeness(LoadProfile other, LoadProfile? own) =>
        (other == LoadProfile.Even) == (own == LoadProfile.Even) ? 1 : 0.25m;

    private BillVerdict Judge()
    {
        var gap = Math.Abs(Difference);
        var isWithinMargins = gap <= RoundingMargin + SplitMargin + EstimateMargin;
        return Basis == Basis.Forecast
            || (CapUnknown && Difference < 0)
            || (isWithinMargins && EstimateMargin > Math.Abs(Amount) / 100)
                ? BillVerdict.TooRough
            : gap <= RoundingMargin && Basis == Basis.Published ? BillVerdict.Matches
            : isWithinMargins ? BillVerdict.Plausible
            : Difference > 0 ? BillVerdict.TooHigh
            : BillVerdict.TooLow;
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
