namespace TariffCompare.Engine.Tariffs;

/// <summary>Free days in the first year and yearly perks. Perks are gross and no part of the bill.</summary>
public sealed record BonusPackage
{
    public required string Id { get; init; }

    public required Wording Name { get; init; }

    /// <summary>Days out of 365 off the first year's work cost.</summary>
    public int FreeDays { get; init; }

    public FuelPerk? Fuel { get; init; }

    public CarWashPerk? CarWash { get; init; }

    /// <summary>What the perks are worth in a whole year, as far as the customer would use them.</summary>
    internal decimal PerksPerYear(Customer customer)
    {
        var fuel =
            Fuel is null || customer.FuelLitresPerYear == 0
                ? 0
                : Math.Min(customer.FuelLitresPerYear, Fuel.MaxLitres) * Fuel.CtPerLitre * 0.01m;
        var washes =
            CarWash is null || customer.CarWashEurPerYear == 0
                ? 0
                : Math.Min(
                    customer.CarWashEurPerYear,
                    customer.AnnualKwh > CarWash.HigherAboveKwh ? CarWash.HigherEur : CarWash.Eur
                );
        return fuel + washes;
    }
}

public sealed record FuelPerk(decimal CtPerLitre, decimal MaxLitres);

public sealed record CarWashPerk(decimal Eur, decimal HigherEur, decimal HigherAboveKwh);
