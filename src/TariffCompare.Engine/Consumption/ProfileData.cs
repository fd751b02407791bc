using System.Collections.Concurrent;

namespace TariffCompare.Engine.Consumption;

/// <summary>The temperatures and monthly shares behind the load profiles.</summary>
public sealed class ProfileData(IEnumerable<DayTemperature> temperatures, IEnumerable<MonthlyShares> electricityShares)
{
    private readonly Dictionary<LoadProfile, MonthlyShares> shares = electricityShares.ToDictionary(row => row.Profile);

    // Built on first use, and at most one for each profile and station.
    private readonly ConcurrentDictionary<(LoadProfile Profile, WeatherStation Station), DayWeights> weights = new();

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<DayTemperature> Temperatures { get; } = [.. temperatures.OrderBy(day => day.Date)];

    internal static WeatherStation StationOf(State state) =>
        state switch
        {
            State.Steiermark => WeatherStation.Graz,
            State.Kärnten => WeatherStation.Klagenfurt,
            State.Wien or State.Niederösterreich or State.Burgenland => WeatherStation.Wien,
            _ => WeatherStation.Linz,
        };

    internal DayWeights WeightsOf(LoadProfile profile, State state) =>
        weights.GetOrAdd(
            (profile, profile.Curve is null ? default : StationOf(state)),
            static (key, self) => self.Build(key.Profile, key.Station),
            this
        );

    private DayWeights Build(LoadProfile profile, WeatherStation station)
    {
        if (profile.Curve is { } curve)
        {
            return Heating(curve, station);
        }

        if (profile.Commodity == Commodity.Gas)
        {
            return new DayWeights(_ => (Weight: 1, Assumed: false));
        }

        return new DayWeights(day => (ShareOfDay(shares[profile], day), Assumed: false));
    }

    private static double ShareOfDay(MonthlyShares profile, LocalDate day) =>
        (double)profile.Shares[day.Month - 1] / Months.LengthOf(day.MonthOrdinal());

    private DayWeights Heating(HeatingCurve curve, WeatherStation station)
    {
        var measured = new Dictionary<LocalDate, double>();
        double? smoothed = null;
        foreach (var day in Temperatures)
        {
            if (day.Celsius.TryGetValue(station, out var celsius))
            {
                smoothed = ((double)celsius + (smoothed ?? (double)celsius)) / 2;
                measured[day.Date] = curve.WeightAt(smoothed.Value);
            }
        }

        var typical = measured
            .GroupBy(day => (day.Key.Month, day.Key.Day))
            .ToDictionary(date => date.Key, date => date.Average(day => day.Value));
        return new DayWeights(day =>
            measured.TryGetValue(day, out var weight) ? (weight, Assumed: false) : (Typical(day), Assumed: true)
        );

        double Typical(LocalDate day) =>
            typical.TryGetValue((day.Month, day.Day), out var weight)
                ? weight
                : throw new InvalidOperationException(
                    $"{station} has no temperature for day {day.Day} of month {day.Month} in any year."
                );
    }
}
