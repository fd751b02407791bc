using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>Lays a bill out by line and by month.</summary>
internal static class StatementWriter
{
    public static Statement Write(Bill bill)
    {
        var years = Enumerable.Range(0, bill.Supply.Period.Years.Length).Select(year => YearOf(bill, year));
        return new Statement([.. years], MonthsOf(bill), bill.Total);
    }

    private static StatementYear YearOf(Bill bill, int index)
    {
        var supply = bill.Supply;
        var year = supply.Period.Years[index];
        var prices = year.Slices.Indices.Select(slice => bill.Prices[supply.Period.Slices[slice].MonthIndex]).ToList();
        var priceBasis = prices.Max(price => price.Basis);
        var energy = bill.EnergyLinesOf(index);

        List<StatementLine> lines =
        [
            new(LineKind.WorkCost, energy.Work, priceBasis),
            new(LineKind.BaseFee, energy.BaseFee, prices.Max(price => price.BaseFeeBasis)),
        ];
        if (energy.Discount != 0)
        {
            decimal? percent = bill.Bonus is null ? bill.Discount.PercentOffWork : null;
            lines.Add(new StatementLine(LineKind.Discount, -energy.Discount, priceBasis) { Percent = percent });
        }

        var charges = supply.Charges.Where(charge => charge.RatesIn(year.Slices).Any());
        lines.AddRange(charges.Select(charge => LineOf(charge, bill, index, priceBasis)));
        var kwh = supply.Kwh.InYear(index);
        return new StatementYear(year.Number, year.Billed, kwh, lines, bill.AmountsOf(index), bill.PerksOf(index));
    }

    private static StatementLine LineOf(ChargeLine charge, Bill bill, int year, Basis priceBasis)
    {
        var rates = charge.RatesIn(bill.Supply.Period.Years[year].Slices).ToList();
        var rateBasis = rates.Max(rate => rate.Basis);
        var basis = charge.DependsOnEnergy ? rateBasis.And(priceBasis) : rateBasis;
        var kind = charge.Kind == ChargeKind.Network ? LineKind.Network : LineKind.Levy;
        return new StatementLine(kind, bill.ChargeAmount(year, charge), basis)
        {
            Charge = charge.Name,
            Rates = [.. rates.DistinctBy(rate => (rate.Value, rate.Unit))],
        };
    }

    private static List<StatementMonth> MonthsOf(Bill bill)
    {
        var period = bill.Supply.Period;
        var amounts = new Amounts[period.MonthCount];
        for (var year = 0; year < period.Years.Length; year++)
        {
            var shares = AmountsBySlice(bill, year);
            foreach (var (slice, share) in period.Years[year].Slices.Indices.Zip(shares))
            {
                amounts[period.Slices[slice].MonthIndex] += share;
            }
        }

        var kwh = bill.Supply.Kwh.ByMonth();
        List<StatementMonth> months = [];
        foreach (var (i, price) in bill.Prices.Months.Index())
        {
            var month = period.FirstMonth.Plus(i);
            months.Add(
                new StatementMonth(
                    month,
                    kwh[i],
                    price.WorkPrice,
                    price.BaseFeePerYear,
                    price.Basis,
                    price.Step,
                    amounts[i]
                )
            );
        }

        return months;
    }

    /// <summary>A year's rounded parts, shared out over its slices without losing a cent.</summary>
    private static IEnumerable<Amounts> AmountsBySlice(Bill bill, int year)
    {
        var slices = bill.Supply.Period.Years[year].Slices.Indices.Select(SliceRange.Only).ToList();
        var total = bill.AmountsOf(year);
        var energy = Rounding.Split(total.EnergyNet, slices.ConvertAll(slice => bill.ExactEnergy(year, slice)));
        var network = Rounding.Split(total.NetworkNet, slices.ConvertAll(slice => Exact(ChargeKind.Network, slice)));
        var levies = Rounding.Split(total.LeviesNet, slices.ConvertAll(slice => Exact(ChargeKind.Levy, slice)));

        var net = slices.Select((_, i) => new Amounts(energy[i], network[i], levies[i], Vat: 0)).ToList();
        var vat = Rounding.Split(total.Vat, net.ConvertAll(amounts => amounts.TotalNet * Vat.Rate));
        return net.Select((amounts, i) => amounts with { Vat = vat[i] });

        decimal Exact(ChargeKind kind, SliceRange slice) =>
            bill.Supply.Charges.Where(line => line.Kind == kind).Sum(line => bill.ExactCharge(year, line, slice));
    }
}
