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
        var top = new Option<int?>("--top")
        {
            Description = "Only each customer's first N offers, current ones first",
            HelpName = "N",
        };
        var batch = new Command("batch", "Prices a customer list and prints CSV, a row for each offer") { file, top };
        batch.SetAction((parsed, _) => RunAsync(parsed.GetRequiredValue(file), parsed.GetValue(top)));
        return batch;
    }

    private static async Task RunAsync(string path, int? top)
    {
        if (RequestRules.Within("top", top, 1, RequestRules.MaxTop) is { } problem)
        {
            throw new CommandException($"--top: {Reasons.For(problem)}");
        }

        await using var file = File.OpenRead(CommandServices.Existing(path));
        await using var services = await CommandServices.OpenAsync();
        var today = services.GetRequiredService<IClock>().Today();
        var list = new CustomerList(
            file,
            today.FirstOfNextMonth(),
            services.GetRequiredService<Snapshots>().Current,
            top
        );
        list.RefuseIfTooLong();

        await using var output = Console.OpenStandardOutput();
        var csv = new OfferCsv(output);
        var findings = new ListFindings(list, today, Console.Error.WriteLine);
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
