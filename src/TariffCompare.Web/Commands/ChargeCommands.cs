using System.CommandLine;
using TariffCompare.Files.Charges;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Charges;
using TariffCompare.Web.Shared.Figures;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Commands;

internal static class ChargeCommands
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "The export's columns as CSV, XLSX or XLS" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show what would change, and save nothing" };
        var import = new Command("import", "Reads network charges and levies, all or nothing") { file, dryRun };
        import.SetAction((parsed, _) => ImportAsync(parsed.GetRequiredValue(file), parsed.GetValue(dryRun)));

        var export = new Command("export", "Prints all network charges and levies as CSV");
        export.SetAction((_, _) => ExportAsync());
        return new Command("charges", "Imports and exports network charges and levies") { import, export };
    }

    private static async Task ImportAsync(string path, bool isDryRun)
    {
        await using var file = File.OpenRead(CommandServices.Existing(path));
        var rows = ChargeFile.Read(file);

        await using var services = await CommandServices.OpenAsync();
        var proposal = new ChargeImport(services.GetRequiredService<Snapshots>().Current.Charges).Propose(rows);
        if (!isDryRun)
        {
            await services.GetRequiredService<FigureWriter>().SaveAsync(Actor.CommandLine, proposal.Edits);
        }

        foreach (var (wanted, _, lastYear, doubt) in proposal.Changes)
        {
            var subject = $"{FileProblems.Shortened(ChargeGroup.FullNameOf(wanted))}, {ChargeGroup.DatesOf(wanted)}";
            var before = lastYear is null ? "" : $"{ChargeGroup.RatesOf(lastYear)} -> ";
            Console.WriteLine($"{subject}: {before}{ChargeGroup.RatesOf(wanted)}");
            if (doubt is not null)
            {
                Console.Error.WriteLine($"Warning: {subject} is doubtful. {doubt}");
            }
        }

        Console.WriteLine($"{proposal.Summary} {(isDryRun ? "Dry run: nothing was saved." : "Saved.")}");
    }

    private static async Task ExportAsync()
    {
        await using var services = await CommandServices.OpenAsync();
        ChargeColumns.WriteCsv(services.GetRequiredService<Snapshots>().Current.Charges.All, Console.Out);
    }
}
