using System.CommandLine;
using TariffCompare.Files.Customers;
using TariffCompare.Store.Database;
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
        var calls = new Option<bool>("--calls")
        {
            Description = "A row for each customer and commodity: the seller's best current tariff and its saving",
        };
        var batch = new Command("batch", "Prices a customer list and prints CSV, a row for each offer")
        {
            file,
            top,
            calls,
        };
        batch.SetAction(
            (parsed, _) => RunAsync(parsed.GetRequiredValue(file), parsed.GetValue(top), parsed.GetValue(calls))
        );
        return batch;
    }

    private static async Task RunAsync(string path, int? top, bool wantsCalls)
    {
        if (wantsCalls && top is not null)
        {
            throw new CommandException("--calls gives one row a customer and commodity, so it takes no --top.");
        }

        if (RequestRules.Within("top", top, 1, RequestRules.MaxTop) is { } problem)
        {
            throw new CommandException($"--top: {Reasons.For(problem)}");
        }

        await using var file = File.OpenRead(CommandServices.Existing(path));
        await using var services = await CommandServices.OpenAsync();
        var today = services.GetRequiredService<IClock>().Today();
        var data = services.GetRequiredService<Snapshots>().Current;
        var list = new CustomerList(file, today.FirstOfNextMonth(), data, top);
        list.RefuseIfTooLong();

        await using var output = Console.OpenStandardOutput();
        var findings = new ListFindings(list, today, Console.Error.WriteLine);
        if (wantsCalls)
        {
            var seller = CommandServices.ReadSeller(services.GetRequiredService<DataHome>());
            PrintCalls(list, new CallFinder(seller, today, data), findings, output);
        }
        else
        {
            PrintOffers(list, findings, output);
        }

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

    private static void PrintOffers(CustomerList list, ListFindings findings, Stream output)
    {
        var csv = new OfferCsv(output);
        foreach (var customer in list.Price())
        {
            csv.Write(customer, findings.OffersOf(customer));
        }

        csv.Flush();
    }

    private static void PrintCalls(CustomerList list, CallFinder finder, ListFindings findings, Stream output)
    {
        var csv = new CallCsv(output);
        foreach (var customer in list.Price())
        {
            findings.Note(customer);
            if (finder.For(customer) is { } call)
            {
                csv.Write(call);
            }
        }

        csv.Flush();
    }
}
