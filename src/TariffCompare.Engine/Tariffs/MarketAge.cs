namespace TariffCompare.Engine.Tariffs;

/// <summary>How far a commodity's list can be trusted today.</summary>
internal enum MarketAge
{
    Fresh,

    /// <summary>Prices may have changed, which the verdict says first.</summary>
    Ageing,

    /// <summary>Only a dated snapshot: pages and desk name no winner, saving or rank.</summary>
    Outdated,
}

internal static class MarketAges
{
    public const int FreshDays = 45;
    public const int UsableDays = 120;

    public static MarketAge Of(LocalDate? marketDate, LocalDate today)
    {
        var days = Period.DaysBetween(marketDate ?? today, today);
        return days switch
        {
            <= FreshDays => MarketAge.Fresh,
            <= UsableDays => MarketAge.Ageing,
            _ => MarketAge.Outdated,
        };
    }
}
