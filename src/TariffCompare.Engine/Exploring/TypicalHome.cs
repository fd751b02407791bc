using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

/// <summary>A yardstick for tariffs across all areas: one home's first year, whoever could sign.</summary>
internal sealed class TypicalHome
{
    private readonly Household household;

    public TypicalHome(Commodity commodity, LocalDate start, ReferenceData data)
    {
        var request = new ComparisonRequest
        {
            Commodity = commodity,
            Postcode = "4020",
            AnnualKwh = commodity == Commodity.Gas ? 15_000 : 3_500,
            Start = start,
        };
        household = new Household(request, data);
    }

    public decimal AnnualKwh => household.Request.AnnualKwh;

    /// <summary>The current tariffs that can be priced, the cheapest first.</summary>
    public IReadOnlyList<TypicalCost> Current => field ??= [.. CurrentCosts().OrderBy(cost => cost.EnergyNet)];

    /// <summary>Null if the tariff cannot be priced. It need not be stored.</summary>
    public TypicalCost? CostOf(Tariff tariff)
    {
        var (billed, _) = new Contract(household, tariff, Standing.Current).BillFor(household.Supply);
        if (billed is not { Bill: var bill })
        {
            return null;
        }

        var firstMonth = bill.Prices[0];
        return new TypicalCost(tariff, bill.Total.EnergyNet, firstMonth.WorkPrice, firstMonth.Basis);
    }

    private IEnumerable<TypicalCost> CurrentCosts()
    {
        var catalogue = household.Data.Catalogue;
        var request = household.Request;
        var current = catalogue.Of(request.Commodity).Where(tariff => catalogue.IsCurrent(tariff, request.Start));
        return current.Select(CostOf).OfType<TypicalCost>();
    }
}

/// <param name="EnergyNet">Work cost and base fee of the year, after discounts.</param>
/// <param name="WorkPrice">Net ct/kWh in the first month.</param>
/// <param name="Basis">That of the first month's price.</param>
internal sealed record TypicalCost(Tariff Tariff, decimal EnergyNet, decimal WorkPrice, Basis Basis);
