namespace TariffCompare.Engine.Charges;

public enum ChargeKind
{
    Network,
    Levy,
}

public enum ChargeUnit
{
    CtPerKwh,
    EurPerYear,
    PercentOfEnergy,
    PercentOfEnergyAndNetwork,
}

/// <summary>The rate for the yearly consumption above <paramref name="AboveKwh"/>, up to the next zone.</summary>
public sealed record ChargeZone(decimal AboveKwh, decimal Value);

/// <summary>Postcodes from <paramref name="From"/> to <paramref name="To"/>, both included.</summary>
public sealed record PostcodeSpan(int From, int To)
{
    public bool Contains(int postcode) => postcode >= From && postcode <= To;
}

/// <summary>A network charge or a levy, net, for a span of dates.</summary>
public sealed record Charge
{
    public required ChargeKind Kind { get; init; }

    public required Commodity Commodity { get; init; }

    /// <summary>A key such as <c>usage</c> or <c>erdgasabgabe</c>. Each name is one line of the bill.</summary>
    public required string Name { get; init; }

    /// <summary>The network area; null for a levy that applies in all.</summary>
    public string? Area { get; init; }

    public PostcodeSpan? Postcodes { get; init; }

    public required LocalDate ValidFrom { get; init; }

    /// <summary>The last day; null while open.</summary>
    public LocalDate? ValidTo { get; init; }

    public required ChargeUnit Unit { get; init; }

    /// <summary>Ascending, the first above 0 kWh. Only a charge per kWh has more than one.</summary>
    public required IReadOnlyList<ChargeZone> Zones { get; init; }

    public required Basis Basis { get; init; }

    public required string Source { get; init; }

    /// <summary>Gas network prices fall with the consumption, so a single zone is only the first of several.</summary>
    internal bool LacksUpperZones =>
        this is { Kind: ChargeKind.Network, Commodity: Commodity.Gas, Unit: ChargeUnit.CtPerKwh, Zones.Count: 1 };

    /// <summary>The mean rate when <paramref name="annualKwh"/> passes through the zones like tax brackets.</summary>
    internal decimal RateFor(decimal annualKwh)
    {
        if (Zones.Count == 1 || annualKwh <= Zones[1].AboveKwh)
        {
            return Zones[0].Value;
        }

        var cost = 0m;
        for (var i = 0; i < Zones.Count && annualKwh > Zones[i].AboveKwh; i++)
        {
            var upTo = i + 1 < Zones.Count ? Math.Min(annualKwh, Zones[i + 1].AboveKwh) : annualKwh;
            cost += (upTo - Zones[i].AboveKwh) * Zones[i].Value;
        }

        return cost / annualKwh;
    }
}
