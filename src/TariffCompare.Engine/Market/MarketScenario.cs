namespace TariffCompare.Engine.Market;

/// <summary>
/// The known values and one future. All gas series follow the same lead series, so that tariffs meet the same market.
/// </summary>
/// <param name="path">The lead series as a multiple of its newest value, for each month after it; the last one holds.</param>
internal sealed class MarketScenario(MarketData known, IReadOnlyList<decimal> path)
{
    private const decimal OegpiPointsPerEuro = 4.6437m;
    private const int MonthsAPriceStands = 12;

    public MarketData Known => known;

    public static MarketScenario Level(MarketData known, decimal changePercent) =>
        new(known, [1 + (changePercent / 100)]);

    /// <exception cref="MissingValueException">The month is neither known nor after the series' newest value.</exception>
    public IndexValue Observe(IndexSeries series, YearMonth month)
    {
        if (known.Find(series, month) is { } value)
        {
            return value;
        }

        return known.Newest(series) is { } newest && month > newest.Month
            ? new(series, month, Forecast(newest, month), Basis.Forecast, IndexValue.ScenarioSource)
            : throw new MissingValueException(series, month);
    }

    /// <summary>Another tariff's price, which stands for twelve months or until the next. It is never forecast.</summary>
    public IndexValue? Standing(IndexSeries series, YearMonth month)
    {
        for (var age = 0; age < MonthsAPriceStands; age++)
        {
            if (known.Find(series, month.Plus(-age)) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private decimal Forecast(IndexValue newest, YearMonth month) =>
        newest.Series switch
        {
            var series when series == IndexSeries.Cegh4Day || series == IndexSeries.EpexAtBase => newest.Value
                * path[Math.Min(month.Ordinal() - newest.Month.Ordinal(), path.Count) - 1],
            var series when series == IndexSeries.Egix => LeadGas(month),
            var series when series == IndexSeries.CeghMonth => LeadGas(month.Plus(1)),
            var series when series == IndexSeries.Oegpi => Oegpi(month),
            _ => newest.Value,
        };

    private decimal LeadGas(YearMonth month) => Observe(IndexSeries.Cegh4Day, month).Value;

    // The twelve-month mean of three-month means
    private decimal Oegpi(YearMonth month)
    {
        var sum = 0m;
        for (var back = 0; back < 12; back++)
        {
            sum += LeadGas(month.Plus(-back)) + LeadGas(month.Plus(-back - 1)) + LeadGas(month.Plus(-back - 2));
        }

        // Formulas divide by this value, so it must not round to zero.
        return Math.Max(IndexSeries.Oegpi.Minimum, Rounding.ToPlaces(OegpiPointsPerEuro * sum / 36, 2));
    }
}
