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
        var series = new Argument<string>("SERIES")
        {
            Description = $"{string.Join(", ", IndexSeries.All)}, or one that an admin added",
        };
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
                ImportAsync(parsed.GetRequiredValue(series), parsed.GetRequiredValue(file), parsed.GetValue(dryRun))
        );
        var export = new Command("export", "Prints a series as CSV: month,value,basis") { series };
        export.SetAction((parsed, _) => ExportAsync(parsed.GetRequiredValue(series)));
        return new Command("index", "Imports and exports index values") { import, export };
    }

    private static IndexSeries Find(string id, MarketData market) =>
        market.FindSeries(id.ToLowerInvariant())
        ?? throw new CommandException(
            $"There is no series {id}. {T("Reasons.OneOf", string.Join(", ", market.Series))}"
        );

    private static async Task ImportAsync(string seriesId, string file, bool isDryRun)
    {
        await using var stream = File.OpenRead(CommandServices.Existing(file));
        await using var services = await CommandServices.OpenAsync();
        var data = services.GetRequiredService<Snapshots>().Current;
        var series = Find(seriesId, data.Market);
        var import = IndexFile.Read(series, stream);
        var proposal = IndexProposal.Of(series, import, data, services.GetRequiredService<IClock>().Today());
        if (!isDryRun)
        {
            var writer = services.GetRequiredService<FigureWriter>();
            await writer.SaveAsync(Actor.CommandLine, proposal.Edits, hours: proposal.Hours);
        }

        foreach (var month in import.IncompleteMonths)
        {
            Console.Error.WriteLine($"Warning: {month:uuuu-MM} is incomplete and was left out.");
        }

        foreach (var cause in ImportNotes.Causes(import))
        {
            Console.Error.WriteLine($"Warning: {cause}");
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

        var outcome = isDryRun ? "Dry run: nothing was saved." : "Saved.";
        Console.WriteLine($"{proposal.Summary} {ImportNotes.Columns(import)} {outcome}");
    }

    private static async Task ExportAsync(string seriesId)
    {
        await using var services = await CommandServices.OpenAsync();
        var data = services.GetRequiredService<Snapshots>().Current;
        Console.Write(IndexExport.Csv(Find(seriesId, data.Market), data));
    }
}
