using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>All of a commodity's tariffs priced for one request: a pure function of the request and the data.</summary>
public sealed class Comparison
{
    private const int LastYearOfUnderstatedElectricityCharges = 2022;

    internal Comparison(Household household)
    {
        List<Offer> offers = [];
        List<Exclusion> excluded = [];
        foreach (var contract in household.Contracts())
        {
            var (bill, obstacles) = contract.TryBill();
            if (bill is null)
            {
                excluded.Add(new(contract.Tariff, obstacles));
            }
            else
            {
                offers.Add(new(contract, bill, household.Request));
            }
        }

        offers.Sort(ByRank);
        (Household, Offers) = (household, offers);
        (Request, Excluded, Days) = (household.Request, excluded, household.Supply.Period.Days);
        (State, NetworkArea) = (household.Customer.State, household.NetworkArea);
    }

    public ComparisonRequest Request { get; }

    public DateInterval Days { get; }

    public State State { get; }

    public string NetworkArea { get; }

    /// <summary>Best first.</summary>
    public IReadOnlyList<Offer> Offers { get; }

    public IReadOnlyList<Exclusion> Excluded { get; }

    /// <summary>What is uncertain about all offers alike.</summary>
    public IReadOnlyList<Caveat> Caveats => field ??= [.. CaveatsOf(Household)];

    internal Household Household { get; }

    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static Comparison Of(ComparisonRequest request, ReferenceData data) => new(new Household(request, data));

    public Offer? Find(string tariffId) => Offers.FirstOrDefault(offer => offer.Tariff.Id == tariffId);

    /// <summary>Negative if the first tariff ranks before the other at these costs after perks.</summary>
    internal static int Rank(decimal cost, Tariff tariff, decimal otherCost, Tariff other) =>
        cost.CompareTo(otherCost) is not 0 and var order ? order : string.CompareOrdinal(tariff.Id, other.Id);

    private static int ByRank(Offer one, Offer other) =>
        Rank(one.CostAfterPerks, one.Tariff, other.CostAfterPerks, other.Tariff);

    private static IEnumerable<Caveat> CaveatsOf(Household household)
    {
        var supply = household.Supply;
        if (supply.Charges.Any(line => line.IsCarriedOver))
        {
            yield return Caveat.ChargesFromOtherDates;
        }

        if (supply.UpperZonesUnknown)
        {
            yield return Caveat.UpperZonesUnknown;
        }

        if (
            household.Request.Commodity == Commodity.Electricity
            && household.Request.Start.Year <= LastYearOfUnderstatedElectricityCharges
        )
        {
            yield return Caveat.ChargesUnderstated;
        }

        if (household.Weights.DaysWithoutTemperature(supply.Period.Days) > 0)
        {
            yield return Caveat.TypicalWeather;
        }
    }
}

public enum Caveat
{
    /// <summary>Some network charges or levies are not known for the period, and come from the nearest dates.</summary>
    ChargesFromOtherDates,

    /// <summary>Gas above 40,000 kWh pays the first zone's network price, because the cheaper ones are not known.</summary>
    UpperZonesUnknown,

    /// <summary>Electricity's charges before 2022 are mostly unknown, and 2022's were unusually low.</summary>
    ChargesUnderstated,

    /// <summary>Some days have no measured temperature, and take their calendar date's mean.</summary>
    TypicalWeather,
}
