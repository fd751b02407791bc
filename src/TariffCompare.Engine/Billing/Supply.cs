using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>The part of a bill that is the same under every tariff: days, kWh, network charges and levies.</summary>
internal sealed class Supply
{
    private readonly (decimal Network, decimal Levies)[] sharedByYear;
    private decimal[]? kwhBefore;

    public Supply(BillingPeriod period, decimal[] kwh, decimal annualKwh, ReadOnlySpan<ChargeTimeline> charges)
    {
        (Period, Kwh, AnnualKwh) = (period, kwh, annualKwh);
        Charges = new ChargeLine[charges.Length];
        sharedByYear = new (decimal, decimal)[period.Years.Length];
        for (var i = 0; i < charges.Length; i++)
        {
            var line = Charges[i] = new(charges[i], this);
            Basis = Basis.And(line.Basis);
            for (var year = 0; year < sharedByYear.Length && !line.DependsOnEnergy; year++)
            {
                ref var sum = ref line.Kind == ChargeKind.Network ? ref sharedByYear[year].Network : ref sharedByYear[year].Levies;
                sum += Rounding.ToCent(line.FixedAmount(period.Years[year].FirstSlice, period.Years[year].EndSlice));
            }
        }
    }

    public BillingPeriod Period { get; }

    /// <summary>For each slice.</summary>
    public decimal[] Kwh { get; }

    /// <summary>The declared consumption.</summary>
    public decimal AnnualKwh { get; }

    public ChargeLine[] Charges { get; }

    public Basis Basis { get; }

    /// <summary>The sums of a contract year's rounded lines, except those that depend on the energy cost.</summary>
    public (decimal Network, decimal Levies) SharedCharges(int year) => sharedByYear[year];

    /// <summary>The kWh of the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public decimal KwhIn(int first, int end)
    {
        kwhBefore ??= RunningSums(Kwh);
        return first == 0 ? kwhBefore[end] : kwhBefore[end] - kwhBefore[first];
    }

    /// <summary>The exact network charges of the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public decimal NetworkIn(int first, int end)
    {
        var amount = 0m;
        foreach (var line in Charges)
        {
            amount += line.Kind == ChargeKind.Network ? line.FixedAmount(first, end) : 0;
        }

        return amount;
    }

    public decimal[] KwhByMonth()
    {
        var months = new decimal[Period.MonthCount];
        for (var i = 0; i < Kwh.Length; i++)
        {
            months[Period.Slices[i].MonthIndex] += Kwh[i];
        }

        return months;
    }

    private static decimal[] RunningSums(decimal[] values)
    {
        var before = new decimal[values.Length + 1];
        for (var i = 0; i < values.Length; i++)
        {
            before[i + 1] = before[i] + values[i];
        }

        return before;
    }
}
