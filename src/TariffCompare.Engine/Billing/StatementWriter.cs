using TariffCompare.Engine.Charges;

namespace TariffCompare.Engine.Billing;

/// <summary>Lays a bill out by line and by month.</summary>
internal static class StatementWriter
{
    public static Statement Write(Bill bill)
    {
        var period = bill.Supply.Period;
        var kwh = bill.Supply.KwhByMonth();
        var amounts = AmountsByMonth(bill);
        return new(
            [.. period.Years.Select((_, year) => YearOf(bill, year))],
            [
                .. bill.Prices.Select(
                    (price, i) =>
                        new StatementMonth(
                            period.FirstMonth.Plus(i),
                            kwh[i],
                            price.WorkPrice,
                            price.BaseFeePerYear,
                            price.Basis,
                            price.Step,
                            amounts[i]
                        )
                ),
            ],
            bill.Total
        );
    }

    /// <summary>Each year's rounded parts, shared out over its months without losing a cent.</summary>
    private static Amounts[] AmountsByMonth(Bill bill)
    {
        var supply = bill.Supply;
        var months = new Amounts[supply.Period.MonthCount];
        foreach (var (index, year) in supply.Period.Years.Index())
        {
            var slices = Enumerable.Range(year.FirstSlice, year.EndSlice - year.FirstSlice).ToArray();
            var total = bill.AmountsOf(index);
            var energy = Rounding.Split(
                total.EnergyNet,
                [.. slices.Select(slice => bill.ExactEnergy(index, slice, slice + 1))]
            );
            var network = Rounding.Split(total.NetworkNet, ExactCharges(ChargeKind.Network));
            var levies = Rounding.Split(total.LeviesNet, ExactCharges(ChargeKind.Levy));
            var vat = Rounding.Split(
                total.Vat,
                [.. slices.Select((_, i) => (energy[i] + network[i] + levies[i]) * Vat.Rate)]
            );
            foreach (var (i, slice) in slices.Index())
            {
                months[supply.Period.Slices[slice].MonthIndex] += new Amounts(energy[i], network[i], levies[i], vat[i]);
            }

            decimal[] ExactCharges(ChargeKind kind) =>
                [
                    .. slices.Select(slice =>
                        supply
                            .Charges.Where(line => line.Kind == kind)
                            .Sum(line => bill.ExactCharge(index, line, slice, slice + 1))
                    ),
                ];
        }

        return months;
    }

    private static StatementYear YearOf(Bill bill, int index)
    {
        var supply = bill.Supply;
        var year = supply.Period.Years[index];
        var prices = supply
            .Period.Slices[year.FirstSlice..year.EndSlice]
            .Select(slice => bill.Prices[slice.MonthIndex])
            .ToArray();
        var priceBasis = prices.Max(price => price.Basis);
        var (work, baseFee, discount) = bill.EnergyLinesOf(index);

        List<StatementLine> lines =
        [
            new(LineKind.WorkCost, work, priceBasis),
            new(LineKind.BaseFee, baseFee, prices.Max(price => price.BaseFeeBasis)),
        ];
        if (discount != 0)
        {
            lines.Add(new(LineKind.Discount, -discount, priceBasis) { Percent = bill.Discount.Off(100, 0) });
        }

        foreach (var charge in supply.Charges)
        {
            var rates = Enumerable
                .Range(year.FirstSlice, year.EndSlice - year.FirstSlice)
                .Select(slice => charge.RateIn(slice, supply))
                .ToArray();
            var basis = rates.Max(rate => rate.Basis).And(charge.DependsOnEnergy ? priceBasis : Basis.Published);
            lines.Add(
                new(
                    charge.Kind == ChargeKind.Network ? LineKind.Network : LineKind.Levy,
                    bill.ChargeAmount(index, charge),
                    basis
                )
                {
                    Charge = charge.Name,
                    Rates = [.. rates.DistinctBy(rate => (rate.Value, rate.Unit))],
                }
            );
        }

        return new(
            year.Number,
            year.Billed,
            supply.KwhIn(year.FirstSlice, year.EndSlice),
            lines,
            bill.AmountsOf(index),
            bill.PerksOf(index)
        );
    }
}
