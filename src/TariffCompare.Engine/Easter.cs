namespace TariffCompare.Engine;

internal static class Easter
{
    // Gauss's formula with Lichtenberg's corrections
    public static LocalDate SundayIn(int year)
    {
        var century = year / 100;
        var solarShift = ((3 * century) + 3) / 4;
        var moonSeed = ((19 * (year % 19)) + 15 + solarShift - (((8 * century) + 13) / 25)) % 30;
        var fullMoonInMarch = 21 + moonSeed - ((moonSeed + (year % 19 / 11)) / 29);
        return new LocalDate(year, 3, 1).PlusDays(fullMoonInMarch - 1).Next(IsoDayOfWeek.Sunday);
    }
}
