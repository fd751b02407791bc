using System.Runtime.CompilerServices;
using System.Text;
using TariffCompare.Files.Customers;
using static TariffCompare.Web.Shared.Workbooks.Workbook;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Prices one uploaded list into files. Disposing it, once it has ended, deletes them.</summary>
/// <param name="workbookRows">More offers than this are written as CSV.</param>
internal sealed class ListJob(ListResults results, SellerOptions seller, string? userId, int workbookRows = MaxRows)
    : IDisposable
{
    private const int ProblemsOnPage = 20;
    private const int CallsOnPage = 1_000;

    private int customers;

    public BestCalls BestCalls { get; } = new(CallsOnPage);

    public ResultFile? Calls { get; private set; }

    public ResultFile? Offers { get; private set; }

    public bool IsCsv { get; private set; }

    /// <summary>Every row without an offer, with the reason.</summary>
    public ResultFile? Problems { get; private set; }

    public List<string> FirstProblems { get; } = [];

    /// <summary>Null until the pricing starts.</summary>
    public ListFindings? Findings { get; private set; }

    public bool HasMessages => FirstProblems.Count > 0 || Findings?.FileNotes.Any() == true;

    public int Percent => Findings is null || customers == 0 ? 0 : (int)(100L * Findings.Customers / customers);

    public async Task RunAsync(Stream file, LocalDate today, ReferenceData data, CancellationToken cancellation)
    {
        await results.Turn.WaitAsync(cancellation);
        try
        {
            var list = new CustomerList(file, today.FirstOfNextMonth(), data);
            customers = list.CountCustomers(cancellation);
            var mostOffers = (long)customers * (data.Tariffs.Count + 1);
            IsCsv = mostOffers > workbookRows && HasTooManyOffers(list, cancellation);
            Offers = IsCsv
                ? results.Add($"{T("Quotes.Title")}.csv", "text/csv; charset=utf-8", userId)
                : results.Add($"{T("Quotes.Title")}.xlsx", ContentType, userId);
            Calls = results.Add($"{T("Calls.Title")}.xlsx", ContentType, userId);
            Problems = results.Add($"{T("Lists.ProblemsFile")}.txt", "text/plain; charset=utf-8", userId);

            await using var problems = new StreamWriter(Problems.Path, append: false, Encoding.UTF8);
            await using var offers = File.Create(Offers.Path);
            await using var calls = File.Create(Calls.Path);
            Findings = new ListFindings(list, today, problem => Note(problem, problems));
            var priced = WritingCallsAsync(list, new CallFinder(seller, today, data), calls, cancellation);
            if (IsCsv)
            {
                await WriteCsvAsync(priced, Findings, offers);
            }
            else
            {
                await WriteWorkbookAsync(priced, Findings, offers, today);
            }
        }
        finally
        {
            results.Turn.Release();
        }
    }

    public void Dispose()
    {
        results.Delete(Offers);
        results.Delete(Calls);
        results.Delete(Problems);
    }

    private static async Task WriteCsvAsync(
        IAsyncEnumerable<PricedCustomer> priced,
        ListFindings findings,
        Stream target
    )
    {
        // Without the mark, Excel misreads umlauts.
        target.Write(Encoding.UTF8.Preamble);
        var csv = new OfferCsv(target, isAustrian: !Languages.IsEnglish);
        await foreach (var customer in priced)
        {
            csv.Write(customer, findings.OffersOf(customer));
        }

        csv.Flush();
    }

    private static async Task WriteWorkbookAsync(
        IAsyncEnumerable<PricedCustomer> priced,
        ListFindings findings,
        Stream target,
        LocalDate today
    )
    {
        await using var book = await StartAsync(target, T("Quotes.Title"), OfferWorkbook.Columns);
        var rows = new OfferWorkbook(book, today);
        await foreach (var customer in priced)
        {
            if (findings.OffersOf(customer).Count > 0)
            {
                await rows.AddAsync(customer);
            }
        }

        await book.FinishAsync();
    }

    /// <summary>Prices the list and writes the calls on the way, so that both files take one reading.</summary>
    private async IAsyncEnumerable<PricedCustomer> WritingCallsAsync(
        CustomerList list,
        CallFinder finder,
        Stream target,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var book = await StartAsync(target, T("Calls.Title"), CallWorkbook.Columns);
        var rows = new CallWorkbook(book);
        foreach (var customer in list.Price())
        {
            cancellation.ThrowIfCancellationRequested();
            if (finder.For(customer) is { } call)
            {
                BestCalls.Add(call);
                await rows.AddAsync(call);
            }

            yield return customer;
        }

        await book.FinishAsync();
    }

    // Pricing without writing is quick, and stops at Excel's limit.
    private bool HasTooManyOffers(CustomerList list, CancellationToken cancellation)
    {
        var offers = 0;
        foreach (var customer in list.Price())
        {
            cancellation.ThrowIfCancellationRequested();
            offers += customer.Comparison?.Offers.Count ?? 0;
            if (offers > workbookRows)
            {
                return true;
            }
        }

        return false;
    }

    private void Note(string problem, StreamWriter allProblems)
    {
        allProblems.WriteLine(problem);
        if (FirstProblems.Count < ProblemsOnPage)
        {
            FirstProblems.Add(problem);
        }
    }
}
