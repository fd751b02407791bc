using System.Runtime.CompilerServices;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// The prices that one floater has reached in one market. They are the same for all customers, so each month is computed once.
/// Threads may share it: at worst two of them store the same price.
/// </summary>
/// <param name="keepsForecasts">False keeps only what no future can change, so that all futures of one market can share it.</param>
internal sealed class FloaterPrices(bool keepsForecasts)
{
    // A ring that holds more months than requests can reach, so that its size stays fixed.
    private const int Capacity = 512;

    private readonly StrongBox<(int Month, MonthPrice Price)>?[] byMonth = new StrongBox<(int, MonthPrice)>[Capacity];

    public bool TryGet(int monthOrdinal, out MonthPrice price)
    {
        var entry = byMonth[monthOrdinal % Capacity];
        var found = entry?.Value.Month == monthOrdinal;
        price = found ? entry!.Value.Price : default;
        return found;
    }

    public void Keep(int monthOrdinal, MonthPrice price)
    {
        if (keepsForecasts || price.Basis != Basis.Forecast)
        {
            byMonth[monthOrdinal % Capacity] = new((monthOrdinal, price));
        }
    }
}
