namespace TariffCompare.Engine.Market;

/// <summary>
/// The known values and one future. All gas series follow the same lead series, so that tariffs meet the same market.
/// </summary>
internal sealed record MarketScenario(MarketData Known, MarketCourse Course)
{
    private const decimal OegpiPointsPerEuro = 4.6437m;
    private const int MonthsAPriceStands = 12;

    public static MarketScenario Level(MarketData known, decimal changePercent) =>
        new(known, new LevelCourse(changePercent));

    /// <exception cref="MissingValueException">
    /// The month is neither known nor after the series' newest value.
    /// </exception>
    public IndexValue Observe(IndexSeries series, YearMonth month)
    {
        var history = Known.HistoryOf(series);
        if (history[month] is { } known)
        {
            return known;
        }

        if (history.Newest is not { } newest || month < newest.Month)
        {
            throw new MissingValueException(series, month);
        }

        return new IndexValue(newest.Series, month, Forecast(newest, month), Basis.Forecast, IndexValue.ScenarioSource);
    }

    /// <summary>
    /// Another tariff's price, which stands for twelve months or until the next. It is never forecast.
    /// </summary>
    public IndexValue? StandingPrice(IndexSeries series, YearMonth month)
    {
        var history = Known.HistoryOf(series);
        for (var age = 0; age < MonthsAPriceStands; age++)
        {
            if (history[month.Plus(-age)] is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private decimal Forecast(IndexValue newest, YearMonth month)
    {
        var series = newest.Series;
        if (series.IsLead)
        {
            return Course.ValueAfter(Known.HistoryOf(series), month.Ordinal() - newest.Month.Ordinal());
        }

        if (series.Added is { } added)
        {
            return Following(added.Lead, newest, month);
        }

        if (series == IndexSeries.Egix)
        {
            return LeadGas(month);
        }

        if (series == IndexSeries.CeghMonth)
        {
            return LeadGas(month.Plus(1));
        }

        return series == IndexSeries.Oegpi ? Oegpi(month) : newest.Value;
    }

    // A price takes the lead's own value, as EGIX does, so that no floater meets a kinder market than its rivals.
    private decimal Following(IndexSeries lead, IndexValue newest, YearMonth month)
    {
        var leadValue = Observe(lead, month).Value;
        return newest.Series.Unit switch
        {
            IndexUnit.EurPerMwh => leadValue,
            IndexUnit.CtPerKwh => leadValue * Euro.MwhToCtPerKwh,
            _ => PointsAt(leadValue, lead, newest),
        };
    }

    /// <summary>
    /// Points move in proportion to the lead, from the last month up to their newest in which it was positive.
    /// </summary>
    private decimal PointsAt(decimal leadValue, IndexSeries lead, IndexValue newest)
    {
        var anchor = Known
            .HistoryOf(lead)
            .Values.LastOrDefault(value => value.Month <= newest.Month && value.Value > 0);
        if (anchor is null)
        {
            throw new MissingValueException(lead, newest.Month);
        }

        return Math.Clamp(newest.Value * leadValue / anchor.Value, newest.Series.Minimum, newest.Series.Maximum);
    }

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
