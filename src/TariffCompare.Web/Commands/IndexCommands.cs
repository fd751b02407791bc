using System.CommandLine;
using TariffCompare.Files.Indices;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.IndexValues;

namespace TariffCompare.Web.Commands;

internal static class IndexCommands
{
    public static Command Create()
    {
        var series = new Argument<string>("SERIES") { Description = string.Join(", ", IndexSeries.All) };
        var file = new Argument<string>("FILE") { Description = "CSV, XLSX or XLS" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show what would change, and save nothing" };

        var import = new Command(
            "import",
            "Reads monthly values, or daily or hourly prices that it reduces by the series' rule"
        )
        {
            series,
            file,
            dryRun,
        };
        import.SetAction(
            (parsed, _) =>
                ImportAsync(
                    Find(parsed.GetRequiredValue(series)),
                    parsed.GetRequiredValue(file),
                    parsed.GetValue(dryRun)
                )
        );
        var export = new Command("export", "Prints a series as CSV: month,value,basis") { series };
        export.SetAction((parsed, _) => ExportAsync(Find(parsed.GetRequiredValue(series))));
        return new Command("index", "Imports and exports index values") { import, export };
    }

    private static IndexSeries Find(string id) =>
        IndexSeries.Find(id.ToLowerInvariant())
        ?? throw new CommandException(
            $"There is no series {id}. {T("Reasons.OneOf", string.Join(", ", IndexSeries.All))}"
        );

    private static async Task ImportAsync(IndexSeries series, string file, bool isDryRun)
    {
        await using var stream = File.OpenRead(CommandServices.Existing(file));
        var import = IndexFile.Read(series, stream);

        await using var services = await CommandServices.OpenAsync();
        var proposal = IndexProposal.Of(
            series,
            import,
            services.GetRequiredService<Snapshots>().Current,
            services.GetRequiredService<IClock>().Today()
        );
        if (!isDryRun)
        {
            await services.GetRequiredService<FigureWriter>().SaveAsync(Actor.CommandLine, proposal.Edits);
        }

        foreach (var month in import.IncompleteMonths)
        {
            Console.Error.WriteLine($"Warning: {month:uuuu-MM} is incomplete and was left out.");
        }

        foreach (var change in proposal.Changes)
        {
            var month = $"{change.New.Month:uuuu-MM}";
            var before = change.Old is { } old ? $"{old.Value} -> " : "";
            Console.WriteLine($"{month}: {before}{change.New.Value}");
            if (change.Doubt is not null)
            {
                Console.Error.WriteLine($"Warning: {month}: {change.New.Value} is doubtful. {change.Doubt}");
            }
        }

        Console.WriteLine($"{proposal.Summary} {(isDryRun ? "Dry run: nothing was saved." : "Saved.")}");
    }

    private static async Task ExportAsync(IndexSeries series)
    {
        await using var services = await CommandServices.OpenAsync();
        Console.Write(IndexExport.Csv(series, services.GetRequiredService<Snapshots>().Current));
    }
}
