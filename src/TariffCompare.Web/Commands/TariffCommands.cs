using System.CommandLine;
using System.Text;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.MarketLists;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Commands;

internal static class TariffCommands
{
    private const string ForCalculator = "For a saved answer of E-Control's calculator:";

    private static readonly Dictionary<string, Option<string?>> QuestionOptions = new()
    {
        [QuestionForm.Commodity] = new("--commodity") { Description = $"{ForCalculator} gas or electricity" },
        [QuestionForm.Area] = new("--area") { Description = $"{ForCalculator} the network area asked for" },
        [QuestionForm.Kwh] = new("--kwh") { Description = $"{ForCalculator} the yearly kWh asked for" },
        [QuestionForm.SeenOn] = new("--seen-on") { Description = $"{ForCalculator} its day (default: today)" },
    };

    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                "The export's columns as CSV or XLSX, energietools' catalog.json, or an answer of E-Control's calculator",
        };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show what would change, and save nothing" };
        var import = new Command("import", "Reads a market list, names the rows that wait, and saves the rest")
        {
            file,
            dryRun,
        };
        foreach (var option in QuestionOptions.Values)
        {
            import.Add(option);
        }

        import.SetAction(
            (parsed, _) => ImportAsync(parsed.GetRequiredValue(file), QuestionIn(parsed), parsed.GetValue(dryRun))
        );
        var export = new Command("export", "Prints the listed offers as CSV");
        export.SetAction((_, _) => ExportAsync());
        return new Command("tariff", "Imports and exports the market's offers") { import, export };
    }

    private static Form QuestionIn(ParseResult parsed) =>
        Form.Of(QuestionOptions.Select(option => KeyValuePair.Create(option.Key, parsed.GetValue(option.Value) ?? "")));

    private static async Task ImportAsync(string path, Form question, bool isDryRun)
    {
        await using var file = File.OpenRead(CommandServices.Existing(path));
        var bytes = MarketListFile.BytesOf(file);

        await using var services = await CommandServices.OpenAsync();
        var imports = services.GetRequiredService<ListImports>();
        var today = services.GetRequiredService<IClock>().Today();
        var asked = Asked(question, services.GetRequiredService<Snapshots>().Current, today);
        var list = MarketListFile.Read(bytes, imports.Suppliers, asked);
        var plan = imports.Plan(list, today);
        if (!isDryRun)
        {
            await imports.SaveAsync(Actor.CommandLine, plan);
        }

        Report(list, plan);
        Console.WriteLine($"{ImportWords.Summary(plan)} {Ending(plan, isDryRun)}");
    }

    private static CalculatorQuestion? Asked(Form question, ReferenceData data, LocalDate today)
    {
        if (!question.HasAny(QuestionOptions.Keys))
        {
            return null;
        }

        if (QuestionForm.Read(question, data, today) is { } asked)
        {
            return asked;
        }

        var (field, message) = question.Errors.First();
        throw new CommandException($"{QuestionOptions[field].Name}: {message}");
    }

    private static void Report(MarketList list, ImportPlan plan)
    {
        foreach (var row in plan.Rows.Where(row => row.Outcome is RowOutcome.New or RowOutcome.Changed))
        {
            Console.WriteLine($"{row.Outcome}: {ImportWords.Name(row)}: {ImportWords.Effect(row)}");
        }

        foreach (var row in plan.With(RowOutcome.Waiting))
        {
            var reasons = string.Join(' ', row.Waits.Select(ImportWords.Reason));
            Console.WriteLine($"Waiting: row {row.Sighting.Number}, {ImportWords.Name(row)}: {reasons}");
        }

        foreach (var tariff in plan.NoLongerCurrent)
        {
            Console.WriteLine($"No longer current: {ImportWords.Name(tariff)}");
        }

        if (ImportWords.IgnoredColumns(list) is { } ignored)
        {
            Console.Error.WriteLine($"Warning: {ignored}");
        }
    }

    private static string Ending(ImportPlan plan, bool isDryRun)
    {
        if (isDryRun)
        {
            return "Dry run: nothing was saved.";
        }

        var saved = plan.Changes.Count > 0 ? "Saved." : T("Admin.NothingChanged");
        var canAccept = plan.With(RowOutcome.Waiting).Any(row => row.CanBeAccepted);
        return canAccept ? $"{saved} An admin can accept waiting rows at /admin/lists." : saved;
    }

    private static async Task ExportAsync()
    {
        await using var services = await CommandServices.OpenAsync();

        // The console's own encoding follows the machine's locale, and may lack umlauts.
        await using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
        ListCsv.Write(services.GetRequiredService<Snapshots>().Current.Tariffs, output);
    }
}
