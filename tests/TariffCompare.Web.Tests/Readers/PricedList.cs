using System.Text;
using TariffCompare.Files.Customers;
using TariffCompare.Web.Sales.CustomerLists;

namespace TariffCompare.Web.Tests.Readers;

/// <summary>What <c>batch</c> makes of a list on 21 December 2026.</summary>
internal sealed record PricedList(List<PricedCustomer> Customers, string Printed, string Said)
{
    public static PricedList Of(string text) => Of(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static PricedList Of(Stream file)
    {
        var list = new CustomerList(file, new LocalDate(2027, 1, 1), FrozenFigures.Sheets.Data);
        List<string> said = [];
        var findings = new ListFindings(list, new LocalDate(2026, 12, 21), said.Add);
        using var printed = new MemoryStream();
        var csv = new OfferCsv(printed);

        var customers = list.Price().ToList();
        customers.ForEach(customer => csv.Write(customer, findings.OffersOf(customer)));
        csv.Flush();

        return new PricedList(
            customers,
            Encoding.UTF8.GetString(printed.ToArray()),
            string.Join('\n', said.Concat(findings.Notes))
        );
    }
}
