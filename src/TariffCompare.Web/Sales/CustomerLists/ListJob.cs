using System.Text;
using TariffCompare.Files.Customers;
using static TariffCompare.Web.Shared.Workbooks.Workbook;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Prices one uploaded list into files. Disposing it, once it has ended, deletes them.</summary>
/// <param name="workbookRows">More offers than this are written as CSV.</param>
internal sealed class ListJob(ListResults results, string? userId, int workbookRows = MaxRows) : IDisposable
{
    private const int ProblemsOnPage = 20;

    private int customers;

    public ResultFile? Offers { get; private set; }

    public bool IsCsv { get; private set; }

    /// <summary>Every row without an offer, with the reason.</summary>
    public ResultFile? Problems { get; private set; }

    public List<string> FirstProblems { get; } = [];

    /// <summary>Null until the pricing starts.</summary>
    public ListFindings? Findings { get; private set; }

    public int Percent => Findings is null || customers == 0 ? 0 : (int)(100L * Findings.Customers / customers);

    private static (string, int)[] Columns =>
        [
            (T("Lists.Id"), 14),
            (T("Desk.Field.name"), 26),
            (T("Request.Field.commodity"), 10),
            (T("Request.Field.postcode"), 8),
            ("kWh", 10),
            (T("Request.Field.start"), 12),
            (T("Request.Field.months"), 8),
            (T("Lists.Rank"), 6),
            (T("Common.Tariff"), 40),
            (T("Common.TotalGross"), 12),
            (T("Common.EnergyNet"), 12),
            (T("Common.NetworkNet"), 12),
            (T("Common.LeviesNet"), 12),
            (T("Common.Vat"), 12),
            (T("Offer.PerksWorth"), 10),
            (T("Request.Field.bonusPackage"), 24),
            (T("Lists.Confirmed"), 10),
            (T("Lists.Basis"), 14),
            (T("Lists.Remark"), 30),
            (T("Lists.Supplier"), 24),
            (T("Lists.LastSeen"), 12),
        ];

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
            Problems = results.Add($"{T("Lists.ProblemsFile")}.txt", "text/plain; charset=utf-8", userId);

            await using var problems = new StreamWriter(Problems.Path, append: false, Encoding.UTF8);
            await using var offers = File.Create(Offers.Path);
            Findings = new ListFindings(list, today, problem => Note(problem, problems));
            if (IsCsv)
            {
                WriteCsv(list, Findings, offers, cancellation);
            }
            else
            {
                await WriteWorkbookAsync(list, Findings, offers, today, cancellation);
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
        results.Delete(Problems);
    }

    private static void WriteCsv(
        CustomerList list,
        ListFindings findings,
        Stream target,
        CancellationToken cancellation
    )
    {
        // Without the mark, Excel misreads umlauts.
        target.Write(Encoding.UTF8.Preamble);
        var csv = new OfferCsv(target, isAustrian: !Languages.IsEnglish);
        foreach (var customer in list.Price())
        {
            cancellation.ThrowIfCancellationRequested();
            csv.Write(customer, findings.OffersOf(customer));
        }

        csv.Flush();
    }

    private static async Task WriteWorkbookAsync(
        CustomerList list,
        ListFindings findings,
        Stream target,
        LocalDate today,
        CancellationToken cancellation
    )
    {
        await using var book = await StartAsync(target, T("Quotes.Title"), Columns);

        // Looked up once, since a list can have a million rows.
        var yes = T("Lists.Yes");
        var no = T("Lists.No");
        var capUnknown = T("Compare.CapUnknown");
        var commodities = Enum.GetValues<Commodity>().ToDictionary(commodity => commodity, Names.Of);
        var bases = Enum.GetValues<Basis>().ToDictionary(basis => basis, Names.Of);
        foreach (var customer in list.Price())
        {
            cancellation.ThrowIfCancellationRequested();
            if (findings.OffersOf(customer).Count == 0)
            {
                continue;
            }

            var comparison = customer.Comparison!;
            var request = comparison.Request;
            var namesRanks = MarketAges.Of(comparison.MarketDate, today) != MarketAge.Outdated;
            foreach (var offer in comparison.Offers)
            {
                var amounts = offer.Amounts;
                await book.AddAsync([
                    Text(customer.Id),
                    Text(customer.Name),
                    Text(commodities[request.Commodity]),
                    Text(request.Postcode),
                    Number(request.AnnualKwh),
                    book.Day(request.Start),
                    Number(request.Months),
                    book.Number(namesRanks ? comparison.RankOf(offer) : null, "0"),
                    Text(Names.Of(offer.Tariff)),
                    book.Euros(amounts.TotalGross),
                    book.Euros(amounts.EnergyNet),
                    book.Euros(amounts.NetworkNet),
                    book.Euros(amounts.LeviesNet),
                    book.Euros(amounts.Vat),
                    book.Euros(offer.PerksGross),
                    Text(offer.BonusPackage?.Name.InLanguage()),
                    Text(offer.Confirmed ? yes : no),
                    Text(bases[offer.Basis]),
                    Text(offer.CapUnknown ? capUnknown : null),
                    Text(offer.Tariff.Supplier.Name),
                    book.Day(offer.IsOwnContract ? null : offer.Tariff.ConfirmedOn),
                ]);
            }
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
