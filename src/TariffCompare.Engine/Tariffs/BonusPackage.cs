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
    internal decimal PerksPerYear(Customer customer) =>
        (Fuel?.WorthTo(customer) ?? 0) + (CarWash?.WorthTo(customer) ?? 0);
}

public sealed record FuelPerk(decimal CtPerLitre, decimal MaxLitres)
{
    internal decimal WorthTo(Customer customer) =>
        Math.Min(customer.FuelLitresPerYear, MaxLitres) * CtPerLitre * Euro.PerCent;
}

public sealed record CarWashPerk(decimal Eur, decimal HigherEur, decimal HigherAboveKwh)
{
    internal decimal WorthTo(Customer customer)
    {
        var credit = customer.AnnualKwh > HigherAboveKwh ? HigherEur : Eur;
        return Math.Min(customer.CarWashEurPerYear, credit);
    }
}
