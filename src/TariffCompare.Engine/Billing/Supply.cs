using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>The part of a bill that is the same under every tariff: days, kWh, network charges and levies.</summary>
internal sealed class Supply
{
    private readonly decimal[,] fixedAmounts;
    private decimal[]? networkBySlice;

    public Supply(BillingPeriod period, decimal[] kwh, decimal annualKwh, IEnumerable<ChargeTimeline> charges)
    {
        (Period, Kwh) = (period, kwh);
        Charges = [.. charges.Select(timeline => new ChargeLine(timeline, period, kwh, annualKwh))];
        fixedAmounts = new decimal[period.Years.Length, Charges.Length];
        for (var line = 0; line < Charges.Length; line++)
        {
            Basis = Basis.And(Charges[line].Basis);
            for (var year = 0; year < period.Years.Length; year++)
            {
                fixedAmounts[year, line] = Charges[line].FixedAmount(period.Years[year].FirstSlice, period.Years[year].EndSlice);
            }
        }
    }

    public BillingPeriod Period { get; }

    /// <summary>For each slice.</summary>
    public decimal[] Kwh { get; }

    public ChargeLine[] Charges { get; }

    public Basis Basis { get; }

    public decimal FixedAmount(int year, int line) => fixedAmounts[year, line];

    /// <summary>One slice's exact network charges.</summary>
    public decimal NetworkIn(int slice) => (networkBySlice ??=
        [.. Kwh.Select((_, i) => Charges.Where(line => line.Kind == ChargeKind.Network).Sum(line => line.FixedAmount(i, i + 1)))])[slice];

    public decimal[] KwhByMonth()
    {
        var months = new decimal[Period.MonthCount];
        for (var i = 0; i < Kwh.Length; i++)
        {
            months[Period.Slices[i].MonthIndex] += Kwh[i];
        }

        return months;
    }
}
