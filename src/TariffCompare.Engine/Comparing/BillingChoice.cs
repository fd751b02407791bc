using TariffCompare.Engine.Billing;

namespace TariffCompare.Engine.Comparing;

/// <summary>
/// An offer on a yearly bill, which splits the consumption by load profile, and on monthly bills for the real months.
/// </summary>
internal sealed class BillingChoice
{
    // Less is rounding, and no reason to write to a supplier.
    private const decimal LeastDifference = 1;

    private BillingChoice(Offer yearly, Offer? monthly)
    {
        Yearly = yearly;
        Monthly = monthly;
    }

    public Offer Yearly { get; }

    /// <summary>Null if the tariff's sheet offers no monthly bills.</summary>
    public Offer? Monthly { get; }

    /// <summary>The gross euros that monthly bills save; negative if they cost more.</summary>
    public decimal? Saving => Monthly is null ? null : Yearly.CostAbove(Monthly);

    /// <summary>
    /// Whether asking for monthly bills pays. Null if there are none, or if they differ by less than a euro.
    /// </summary>
    public bool? MonthlyPays => Saving is { } saving && Math.Abs(saving) >= LeastDifference ? saving > 0 : null;

    /// <summary>
    /// One for each offer, in their order; empty without <see cref="ComparisonRequest.MeasuredMonths"/>, and for a
    /// meter that reports quarter hours.
    /// </summary>
    public static IReadOnlyList<BillingChoice> Of(Comparison comparison)
    {
        if (comparison.Household is not { RealKwh: { } realKwh } household)
        {
            return [];
        }

        var supply = household.SupplyFor(household.Supply.Period, realKwh);
        return [.. comparison.Offers.Select(offer => new BillingChoice(offer, BilledMonthly(offer, supply)))];
    }

    private static Offer? BilledMonthly(Offer offer, Supply realMonths)
    {
        if (!offer.Sheet.Terms.OffersMonthlyBills)
        {
            return null;
        }

        return offer.Contract.BillFor(realMonths).Bill is { } billed ? new Offer(offer.Contract, billed) : null;
    }
}
