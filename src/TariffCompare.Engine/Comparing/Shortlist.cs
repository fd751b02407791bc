using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>Decides which tariffs take part in a household's comparison.</summary>
internal static class Shortlist
{
    /// <summary>The commodity's tariffs, and the customer's own contract if there is one.</summary>
    public static List<Contract> For(Household household)
    {
        var request = household.Request;
        var tariffs = household.Data.Tariffs.Where(tariff => tariff.Commodity == request.Commodity);
        var contracts = tariffs.Select(tariff => new Contract(household, tariff)).ToList();
        if (request.OwnContract is { } own)
        {
            var tariff = Tariff.OwnContract(
                request.Commodity,
                request.Start,
                own.WorkPriceCtPerKwh,
                own.BaseFeeEurPerYear
            );
            contracts.Add(new Contract(household, tariff));
        }

        return contracts;
    }

    public static Contract? Find(Household household, string tariffId) =>
        For(household).Find(contract => contract.Tariff.Id == tariffId);
}
