using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

internal static class ContractEnds
{
    /// <summary>When an offer's discount and its guarantee end, as far as it has them; also after its period.</summary>
    public static IEnumerable<ContractEvent> Of(Offer offer)
    {
        var bill = offer.Bill;
        var start = bill.Supply.Period.ContractStart;
        if (bill.EnergyLinesOf(0).Discount != 0)
        {
            var worth = bill.WithoutDiscount().Total.TotalGross - bill.Total.TotalGross;
            yield return new DiscountEnds(DayAfterDiscount(start, bill.Bonus), worth);
        }

        if (offer.Sheet.Pricing.GuaranteedMonths is > 0 and { } months)
        {
            yield return new GuaranteeEnds(start.PlusMonths(months));
        }
    }

    private static LocalDate DayAfterDiscount(LocalDate start, SwitchingBonus? bonus)
    {
        var anniversary = start.PlusYears(1);
        return bonus is { Until: { } until, Euros: null or 0 }
            ? LocalDate.Min(until.Plus(1).OnDayOfMonth(1), anniversary)
            : anniversary;
    }
}
