using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>Decides which tariffs take part in a household's comparison, and with which standing.</summary>
internal static class Shortlist
{
    /// <summary>The customer's own contract comes last, if there is one.</summary>
    public static List<Contract> For(Household household)
    {
        List<Contract> contracts = [];
        foreach (var tariff in household.Data.Catalogue.Of(household.Request.Commodity))
        {
            var standing = StandingOf(tariff, household);
            if (TakesPart(tariff, standing, household))
            {
                contracts.Add(new Contract(household, tariff, standing));
            }
        }

        if (OwnContractOf(household) is { } own)
        {
            contracts.Add(own);
        }

        return contracts;
    }

    /// <summary>The own contract or any tariff of the commodity, whether or not it would take part.</summary>
    public static Contract? Find(Household household, string tariffId)
    {
        if (tariffId == Tariff.OwnContractId)
        {
            return OwnContractOf(household);
        }

        var tariff = household
            .Data.Catalogue.Of(household.Request.Commodity)
            .FirstOrDefault(each => each.Id == tariffId);
        return tariff is null ? null : new Contract(household, tariff, StandingOf(tariff, household));
    }

    private static Standing StandingOf(Tariff tariff, Household household) =>
        household.Data.Catalogue.IsCurrent(tariff, household.Request.Start) ? Standing.Current : Standing.LastSeen;

    private static bool TakesPart(Tariff tariff, Standing standing, Household household)
    {
        if (household.Request.Tariffs is { } named)
        {
            return named.Contains(tariff.Id);
        }

        if (tariff.Listing is null)
        {
            return true;
        }

        var eligibility = tariff.SheetFor(household.Request.Start).Eligibility;
        return standing == Standing.Current && eligibility.IsSoldIn(household.NetworkArea);
    }

    private static Contract? OwnContractOf(Household household)
    {
        var request = household.Request;
        if (request.OwnTariff is { } tariffId)
        {
            var running = household.Data.FindTariff(tariffId)!.AsOwnContract(request.Start);
            return new Contract(household, running, Standing.Own);
        }

        if (request.OwnContract is { } own)
        {
            var typed = Tariff.OwnContract(
                request.Commodity,
                request.Start,
                own.WorkPriceCtPerKwh,
                own.BaseFeeEurPerYear
            );
            return new Contract(household, typed, Standing.Own);
        }

        return null;
    }
}
