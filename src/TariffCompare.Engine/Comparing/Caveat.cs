namespace TariffCompare.Engine.Comparing;

public enum Caveat
{
    /// <summary>Some network charges or levies are not known for the period, and come from the nearest dates.</summary>
    ChargesFromOtherDates,

    /// <summary>
    /// Gas above 40,000 kWh pays the first zone's network price, because the cheaper ones are not known.
    /// </summary>
    UpperZonesUnknown,

    /// <summary>Electricity's charges before 2022 are mostly unknown, and 2022's were unusually low.</summary>
    ChargesUnderstated,

    /// <summary>Some days have no measured temperature, and take their calendar date's mean.</summary>
    TypicalWeather,
}

internal static class SharedCaveats
{
    private const int LastYearOfUnderstatedElectricityCharges = 2022;

    public static IEnumerable<Caveat> Of(Household household)
    {
        var request = household.Request;
        var supply = household.Supply;
        if (supply.Charges.Any(line => line.IsCarriedOver))
        {
            yield return Caveat.ChargesFromOtherDates;
        }

        if (supply.Charges.Any(line => line.UpperZonesUnknown))
        {
            yield return Caveat.UpperZonesUnknown;
        }

        if (request.Commodity == Commodity.Electricity && request.Start.Year <= LastYearOfUnderstatedElectricityCharges)
        {
            yield return Caveat.ChargesUnderstated;
        }

        if (household.Weights.DaysWithoutTemperature(supply.Period.Days) > 0)
        {
            yield return Caveat.TypicalWeather;
        }
    }
}
