using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>
/// What households share that have the same shape of consumption and meet the same prices. They may differ in place and quantity.
/// Threads may share it: at worst two of them work out the same thing.
/// </summary>
internal sealed class Cohort(ConsumptionShape shape)
{
    private (ChargeTimeline[] Place, ChargeLine[] Lines)[] places = [];
    private (Tariff Tariff, PricedShape Priced)[] tariffs = [];

    public ConsumptionShape Shape => shape;

    public ChargeLine[] ChargesAt(ChargeTimeline[] place)
    {
        foreach (var known in places)
        {
            if (known.Place == place)
            {
                return known.Lines;
            }
        }

        var lines = new ChargeLine[place.Length];
        for (var i = 0; i < lines.Length; i++)
        {
            lines[i] = new(place[i], shape);
        }

        places = [.. places, (place, lines)];
        return lines;
    }

    public PricedShape? Find(Tariff tariff)
    {
        foreach (var known in tariffs)
        {
            if (ReferenceEquals(known.Tariff, tariff))
            {
                return known.Priced;
            }
        }

        return null;
    }

    public PricedShape Keep(Tariff tariff, PricedShape priced)
    {
        // A customer's own contract is a new tariff with every request.
        if (tariff.Id != Tariff.OwnContractId)
        {
            tariffs = [.. tariffs, (tariff, priced)];
        }

        return priced;
    }
}

/// <summary>All of a request that decides its shape and a sheet's prices, within one market.</summary>
internal readonly record struct CohortKey(
    DayWeights Weights,
    LocalDate Start,
    int Months,
    LocalDate? SignedOn,
    decimal IncreasePassThrough,
    bool DirectDebit,
    bool EInvoice
)
{
    public static CohortKey Of(ComparisonRequest request, DayWeights weights) =>
        new(
            weights,
            request.Start,
            request.Months,
            request.SignedOn,
            request.IncreasePassThrough,
            request.DirectDebit,
            request.EInvoice
        );
}

/// <summary>A shape's cost under one sheet, or else what keeps the sheet from pricing it.</summary>
internal sealed record PricedShape(EnergyCost? Energy, Obstacle? Obstacle);
