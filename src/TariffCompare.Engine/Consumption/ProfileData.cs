using System.Collections.Concurrent;

namespace TariffCompare.Engine.Consumption;

/// <summary>The temperatures and monthly shares behind the load profiles.</summary>
public sealed class ProfileData(IEnumerable<DayTemperature> temperatures, IEnumerable<MonthlyShares> electricityShares)
{
    private readonly Dictionary<LoadProfile, MonthlyShares> shares = electricityShares.ToDictionary(row => row.Profile);
    private readonly ConcurrentDictionary<(LoadProfile, WeatherStation), DayWeights> weights = new();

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
            static (key, self) => self.Build(key.Item1, key.Item2),
            this
        );

    private DayWeights Build(LoadProfile profile, WeatherStation station)
    {
        if (profile.Curve is { } curve)
        {
            return Heating(curve, station);
        }

        return profile.Commodity == Commodity.Gas
            ? new(_ => (1, false))
            : new(day =>
                (
                    (double)shares[profile].Shares[day.Month - 1] / day.Calendar.GetDaysInMonth(day.Year, day.Month),
                    false
                )
            );
    }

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
        return new(day => measured.TryGetValue(day, out var weight) ? (weight, false) : (Typical(day), true));

        double Typical(LocalDate day) =>
            typical.TryGetValue((day.Month, day.Day), out var weight)
                ? weight
                : throw new InvalidOperationException(
                    $"{station} has no temperature for day {day.Day} of month {day.Month} in any year."
                );
    }
}
