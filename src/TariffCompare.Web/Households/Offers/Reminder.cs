using TariffCompare.Engine.Exploring;

namespace TariffCompare.Web.Households.Offers;

/// <summary>A day on which to compare again, early enough to switch before a contract gets dearer.</summary>
internal sealed record Reminder(LocalDate Day, string Reason)
{
    // Two weeks' notice, three for the switch, and one to decide.
    private const int WeeksAhead = 6;

    /// <summary>One before guarantee and bonus end; without either, one before the first year does.</summary>
    public static IReadOnlyList<Reminder> AllFor(Offer offer, LocalDate today)
    {
        Reminder Before(LocalDate day, string reason) => new(LocalDate.Max(day.PlusWeeks(-WeeksAhead), today), reason);

        var ends = ContractEnds.Of(offer).Where(end => end.Day > today).OrderBy(end => end.Day).ToList();
        if (ends.Count == 0)
        {
            var anniversary = offer.Contract.Household.Request.Start.PlusYears(1);
            return [Before(anniversary, T("Offer.Reminder.FirstYear", Show.Day(anniversary.PlusDays(-1))))];
        }

        return [.. ends.GroupBy(end => end.Day, (day, same) => Before(day, string.Join(' ', same.Select(ReasonFor))))];
    }

    private static string ReasonFor(ContractEvent end) =>
        T(end is GuaranteeEnds ? "Offer.Reminder.Guarantee" : "Offer.Reminder.Bonus", Show.Day(end.Day.PlusDays(-1)));
}
