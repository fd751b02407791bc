namespace TariffCompare.Engine.Consumption;

public enum WeatherStation
{
    Linz,
    Graz,
    Klagenfurt,
    Wien,
}

/// <summary>One day's mean temperatures in °C, for the stations that reported.</summary>
public sealed record DayTemperature(LocalDate Date, IReadOnlyDictionary<WeatherStation, decimal> Celsius);
