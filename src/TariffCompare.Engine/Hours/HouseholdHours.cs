using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Hours;

/// <summary>
/// Finds a household's figures for any month. Each on its own is the month's measured one, else that of the same
/// calendar month in the newest measured year, else the standard profile's.
/// </summary>
/// <param name="asOf">Prices of later months are not used for the standard profile.</param>
internal sealed class HouseholdHours(
    IReadOnlyDictionary<YearMonth, MonthLoad>? measured,
    LoadProfile profile,
    YearMonth? asOf,
    HourlyData data
)
{
    private readonly StandardLoad? standard = data.StandardLoadOf(profile);

    public LoadFigure SpotFactorIn(YearMonth month) =>
        Measured(month, load => load.SpotFactor)
        ?? StandardFactorIn(month)
        ?? new LoadFigure(1, LoadSource.None, month);

    /// <summary>Null if there is neither a measured share nor a standard profile.</summary>
    public LoadFigure? OffPeakShareIn(YearMonth month) =>
        Measured(month, load => load.OffPeakShare) ?? StandardShareIn(month);

    public SpotFactors SpotFactorsOver(BillingPeriod period)
    {
        var months = Enumerable.Range(0, period.MonthCount).Select(index => period.FirstMonth.Plus(index));
        return new SpotFactors([.. months.Select(SpotFactorIn)]);
    }

    private LoadFigure? Measured(YearMonth month, Func<MonthLoad, decimal?> figureOf)
    {
        if (measured is null)
        {
            return null;
        }

        if (measured.TryGetValue(month, out var same) && figureOf(same) is { } figure)
        {
            return new LoadFigure(figure, LoadSource.Measured, month);
        }

        LoadFigure? newest = null;
        foreach (var (other, load) in measured)
        {
            var isNewer = newest is null || other > newest.Value.Month;
            if (other.Month == month.Month && isNewer && figureOf(load) is { } ofOtherYear)
            {
                newest = new LoadFigure(ofOtherYear, LoadSource.Measured, other);
            }
        }

        return newest;
    }

    private LoadFigure? StandardFactorIn(YearMonth month)
    {
        for (var year = month.Year; year >= data.FirstPricedYear; year--)
        {
            var candidate = new YearMonth(year, month.Month);
            var isHidden = candidate > asOf;
            if (!isHidden && data.WholeMonths.Contains(candidate) && standard?.In(candidate).SpotFactor is { } factor)
            {
                return new LoadFigure(factor, LoadSource.StandardProfile, candidate);
            }
        }

        return null;
    }

    private LoadFigure? StandardShareIn(YearMonth month) =>
        standard?.In(month).OffPeakShare is { } share ? new LoadFigure(share, LoadSource.StandardProfile, month) : null;
}
