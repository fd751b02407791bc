namespace TariffCompare.Engine.Market;

/// <summary>A formula needs a month that lies before or inside a series and is not there.</summary>
internal sealed class MissingValueException(IndexSeries series, YearMonth month)
    : Exception($"{series} has no value for {month}.")
{
    public IndexSeries Series => series;

    public YearMonth Month => month;
}
