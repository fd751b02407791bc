using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>What a household pays, as its bill's total or its instalment.</summary>
/// <param name="IsEnergyOnly">False if it includes network charges and levies.</param>
internal sealed record Payment(decimal Gross, FeeInterval Per, bool IsEnergyOnly)
{
    // High, so that the cents to which a bill rounds hardly bend the line through the two bills.
    private const decimal TrialPrice = RequestRules.MaxOwnWorkPrice;

    /// <summary>
    /// The contract whose first year costs this much. One amount cannot tell two prices, so its work price includes the
    /// base fee. That price is negative if the payment does not even cover network charges and levies.
    /// </summary>
    /// <returns>Null if the household can have no bill, or uses nothing in that year.</returns>
    public OwnContract? ContractFor(ComparisonRequest household, ReferenceData data)
    {
        var firstYear = household with { Months = 12, Tariffs = [], OwnTariff = null };
        if (CostAt(0, firstYear, data) is not { } withoutEnergy)
        {
            return null;
        }

        var costOfTrialPrice = CostAt(TrialPrice, firstYear, data)!.Value - withoutEnergy;
        if (costOfTrialPrice == 0)
        {
            return null;
        }

        var yearly = Per == FeeInterval.Month ? Gross * 12 : Gross;
        var workPrice = TrialPrice * (yearly - withoutEnergy) / costOfTrialPrice;
        return new OwnContract(Rounding.ToPlaces(workPrice, 6), BaseFeeEurPerYear: 0);
    }

    private decimal? CostAt(decimal workPrice, ComparisonRequest firstYear, ReferenceData data)
    {
        var priced = Comparison.Of(firstYear with { OwnContract = new OwnContract(workPrice, 0) }, data);
        if (priced.Find(Tariff.OwnContractId)?.Amounts is not { } amounts)
        {
            return null;
        }

        return IsEnergyOnly ? Vat.Add(amounts.EnergyNet) : amounts.TotalGross;
    }
}
