using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Engine.Billing;

/// <summary>Takes a percentage off the network's price for the kWh in a month's off-peak window.</summary>
internal sealed class OffPeakDiscount(HouseholdHours hours, HourlyData data)
{
    public const string LineName = "off-peak";

    private const string DiscountedLine = "usage";

    public static bool AppliesTo(ChargeLine line) => line is { Kind: ChargeKind.Network, Name: DiscountedLine };

    /// <summary>A run for each slice in which the discount holds.</summary>
    public List<ChargeRun> RunsOver(BillingPeriod period, IEnumerable<ChargeRun> usage)
    {
        List<ChargeRun> runs = [];
        foreach (var full in usage.Where(run => run.Row.Unit == ChargeUnit.CtPerKwh))
        {
            foreach (var slice in full.Slices.Indices)
            {
                if (RunIn(slice, period.Slices[slice].Month, full) is { } discounted)
                {
                    runs.Add(discounted);
                }
            }
        }

        return runs;
    }

    private ChargeRun? RunIn(int slice, YearMonth month, ChargeRun full)
    {
        var window = data.WindowOf(month);
        if (window is null || month.OnDayOfMonth(1) < window.ValidFrom || hours.OffPeakShareIn(month) is not { } share)
        {
            return null;
        }

        var row = full.Row with
        {
            Name = LineName,
            Basis = full.Row.Basis.And(window.Basis).And(share.BasisIn(month)),
            Source = window.Source,
        };
        var rate = -full.Rate * window.PercentOff / 100;
        return new ChargeRun(row, rate, SliceRange.Only(slice)) { ShareOfKwh = share.Value };
    }
}
