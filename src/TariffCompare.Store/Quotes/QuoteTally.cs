using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Series;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <param name="Issued">First versions only, so that repricing makes no new quote.</param>
/// <param name="Accepted">In that month, whenever they were issued. An answer taken back does not count.</param>
internal sealed record MonthTally(YearMonth Month, int Issued, int Accepted, int Declined);

/// <summary>Counts quotes and their answers by month.</summary>
internal sealed class QuoteTally(StoreDatabase database)
{
    private const int Months = 13;

    /// <summary>This month first, and back to the same month last year or the first with anything to count.</summary>
    /// <param name="author">Null for everyone's.</param>
    public async Task<List<MonthTally>> ByMonthAsync(Actor actor, string? author, LocalDate today)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);

        var months = Enumerable.Range(0, Months).Select(back => today.ToYearMonth().PlusMonths(-back)).ToList();
        var firstDay = months[^1].OnDayOfMonth(1);
        var quotes = db.Quotes.Where(quote => author == null || quote.Author == author);
        var issueDays = await quotes
            .Where(quote => quote.Version == 1 && quote.Status != QuoteStatus.Draft && quote.Date >= firstDay)
            .Select(quote => quote.Date)
            .ToListAsync();
        var issued = issueDays.CountBy(day => day.ToYearMonth()).ToDictionary();
        var accepted = await CountAsync(
            quotes,
            QuoteStatus.Accepted,
            [QuoteStep.Accepted, QuoteStep.AcceptedByCustomer]
        );
        var declined = await CountAsync(
            quotes,
            QuoteStatus.Declined,
            [QuoteStep.Declined, QuoteStep.DeclinedByCustomer]
        );

        var tallies = months.ConvertAll(month => new MonthTally(
            month,
            issued.GetValueOrDefault(month),
            accepted.GetValueOrDefault(month),
            declined.GetValueOrDefault(month)
        ));
        var oldest = tallies.FindLastIndex(tally => tally.Issued + tally.Accepted + tally.Declined > 0);
        return tallies[..(Math.Max(oldest, 0) + 1)];
    }

    /// <summary>The quotes of one status, by the month of the last step that gave it to them.</summary>
    private static async Task<Dictionary<YearMonth, int>> CountAsync(
        IQueryable<Quote> quotes,
        QuoteStatus status,
        List<QuoteStep> steps
    )
    {
        var instants = await quotes
            .Where(quote => quote.Status == status)
            .Select(quote =>
                quote
                    .History.Where(step => steps.Contains(step.Step))
                    .OrderByDescending(step => step.Id)
                    .Select(step => (Instant?)step.At)
                    .FirstOrDefault()
            )
            .ToListAsync();
        return instants.OfType<Instant>().CountBy(at => ViennaClock.DayOf(at).ToYearMonth()).ToDictionary();
    }
}
