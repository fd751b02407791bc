using System.CommandLine;
using TariffCompare.Files.Customers;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Sales.CustomerLists;

namespace TariffCompare.Web.Commands;

internal static class BatchCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "CSV, XLSX or XLS with the columns id, commodity, postcode, annualKwh and start",
        };
        var batch = new Command("batch", "Prices a customer list and prints CSV, a row for each offer") { file };
        batch.SetAction((parsed, _) => RunAsync(parsed.GetRequiredValue(file)));
        return batch;
    }

    private static async Task RunAsync(string path)
    {
        await using var file = File.OpenRead(CommandServices.Existing(path));
        await using var services = await CommandServices.OpenAsync();
        var defaultStart = services.GetRequiredService<IClock>().Today().FirstOfNextMonth();
        var list = new CustomerList(file, defaultStart, services.GetRequiredService<Snapshots>().Current);
        list.RefuseIfTooLong();

        await using var output = Console.OpenStandardOutput();
        var csv = new OfferCsv(output);
        var findings = new ListFindings(list, Console.Error.WriteLine);
        foreach (var customer in list.Price())
        {
            csv.Write(customer, findings.OffersOf(customer));
        }

        csv.Flush();
        foreach (var note in findings.Notes)
        {
            Console.Error.WriteLine($"Warning: {note}");
        }

        if (findings.BadRows > 0)
        {
            throw new CommandException(
                T("Lists.BadRows", Show.Number(findings.BadRows), Show.Number(findings.Customers))
            );
        }
    }
}
