using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>Households' requests, from the public form until staff make a draft of them.</summary>
internal sealed class Enquiries(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>How long a request that gets no quote is kept.</summary>
    public const int KeptDays = 90;

    /// <summary>Many clients together must not fill the disk.</summary>
    public const int MostWaiting = 5_000;

    /// <returns>False if the same request is waiting already, as after a second click.</returns>
    public Task<bool> AddAsync(Enquiry enquiry)
    {
        enquiry.SearchText = SearchText.Of(enquiry);
        return writer.WriteForVisitorAsync(async db =>
        {
            var isWaiting = await Waiting(db)
                .AnyAsync(other =>
                    other.SearchText == enquiry.SearchText
                    && other.Wish == enquiry.Wish
                    && other.Inputs == enquiry.Inputs
                );
            if (isWaiting)
            {
                return false;
            }

            Unless(await Waiting(db).CountAsync() < MostWaiting, QuoteRefusal.TooManyEnquiries);
            db.Enquiries.Add(enquiry);
            return true;
        });
    }

    /// <summary>One page of the new requests, the longest waiting first, and how many match in all.</summary>
    public async Task<(List<Enquiry> Page, int Count)> WaitingAsync(Actor actor, string search, int skip, int take)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);
        var matching = Waiting(db).AsNoTracking();
        foreach (var word in SearchText.WordsOf(search))
        {
            matching = matching.Where(enquiry => enquiry.SearchText.Contains(word));
        }

        var page = await matching.OrderBy(enquiry => enquiry.Id).Skip(skip).Take(take).ToListAsync();
        return (page, await matching.CountAsync());
    }

    /// <summary>The new requests under a customer's name that erasing the customer would leave.</summary>
    public async Task<List<Enquiry>> NamesakesAsync(Actor actor, QuoteCustomer customer)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);
        var named = await Waiting(db)
            .AsNoTracking()
            .Where(enquiry => enquiry.Customer.Name == customer.Name)
            .ToListAsync();
        return named.FindAll(enquiry => !enquiry.SharesContactWith(customer));
    }

    /// <summary>The request's draft: a new one, or whatever a colleague has made of it already.</summary>
    public Task<Quote> TakeAsync(Actor actor, long id, Draft draft) => writer.WriteAsync(actor, async db =>
        {
            var enquiry = await db.Enquiries.FindAsync(id) ?? throw new QuoteRefusedException(QuoteRefusal.EnquiryGone);
            if (enquiry.QuoteId is { } taken)
            {
                return await QuoteWriter.LoadAsync(db, taken);
            }

            var quote = await QuoteDrafts.ApplyAsync(db, actor, seen: null, draft);

            // The household is still waiting, so the draft stays among today's work until it is issued.
            quote.CallBackOn = draft.Today;
            quote.Enquiry = enquiry;
            return quote;
        });

    public static IQueryable<Enquiry> Waiting(StoreContext db) =>
        db.Enquiries.Where(enquiry => enquiry.QuoteId == null);
}
