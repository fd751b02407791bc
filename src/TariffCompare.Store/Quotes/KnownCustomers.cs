using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>What a customer is recognised by.</summary>
internal enum CustomerClue
{
    Name,
    Email,
    Phone,
}

/// <summary>Finds the customers of earlier quotes and drafts from the start of what is being typed.</summary>
internal sealed class KnownCustomers(StoreDatabase database)
{
    private const int MostFound = 3;
    private const int MostWords = 6;
    private const int ShortestText = 3;
    private const int ShortestNumber = 6;

    private static readonly char[] WordGaps = [' ', ',', '-', '\t', '\u00a0'];

    /// <summary>Each customer's newest quote, newest first. A draft counts once it has a postcode.</summary>
    /// <param name="exceptId">The draft that is being typed.</param>
    public async Task<List<Quote>> FindAsync(Actor actor, CustomerClue clue, string typed, long? exceptId)
    {
        var words = WordsOf(clue, typed).Take(MostWords).ToList();
        if (words.Sum(word => word.Length) < (clue == CustomerClue.Phone ? ShortestNumber : ShortestText))
        {
            return [];
        }

        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);
        var quotes = db.Quotes.AsNoTracking().Where(quote => quote.Id != exceptId && quote.Customer.Postcode != "");
        foreach (var word in words)
        {
            quotes = quotes.Where(quote => quote.SearchText.Contains(word));
        }

        // The search text also holds the author and the address, so it only narrows the field.
        return await quotes
            .OrderByDescending(quote => quote.Id)
            .AsAsyncEnumerable()
            .Where(quote => Fits(quote.Customer, clue, words))
            .DistinctBy(quote => (SearchText.Fold(quote.Customer.Name), quote.Customer.Postcode))
            .Take(MostFound)
            .ToListAsync();
    }

    private static bool Fits(QuoteCustomer customer, CustomerClue clue, List<string> typedWords)
    {
        var stored = clue switch
        {
            CustomerClue.Name => customer.Name,
            CustomerClue.Email => customer.Email,
            _ => customer.Phone,
        };
        var storedWords = WordsOf(clue, stored);
        return typedWords.TrueForAll(typed =>
            storedWords.Any(word => word.StartsWith(typed, StringComparison.Ordinal))
        );
    }

    private static string[] WordsOf(CustomerClue clue, string text) =>
        clue switch
        {
            CustomerClue.Name => SearchText.Fold(text).Split(WordGaps, StringSplitOptions.RemoveEmptyEntries),
            CustomerClue.Email => [SearchText.Fold(text.Trim())],
            _ => [NationalNumber(text)],
        };

    // +43 664, 0043 664 and 0664 are the same number.
    private static string NationalNumber(string phone)
    {
        var digits = string.Concat(phone.Where(char.IsAsciiDigit));
        var isInternational = phone.TrimStart().StartsWith('+') || digits.StartsWith("00", StringComparison.Ordinal);
        var number = digits.TrimStart('0');
        return isInternational && number is ['4', '3', .. var national] ? national.TrimStart('0') : number;
    }
}
