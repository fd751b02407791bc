using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TariffCompare.Files.Figures;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>A tariff with one of its sheets, as a form and back.</summary>
internal static partial class TariffForm
{
    public const string TariffPath = "tariff";
    public const string SheetPath = "sheet";
    public const string NameField = $"{TariffPath}.name";
    public const string ConfirmedOnField = $"{TariffPath}.confirmedOn";
    public const string ValidFromField = $"{SheetPath}.validFrom";
    public const string KindField = $"{SheetPath}.pricing.kind";

    public static IReadOnlyList<Input> Identity =>
        [
            new TextInput("name") { Required = true, LabelKey = "tariffName" },
            new ChoiceInput("commodity", Choice.AllOf<Commodity>(Names.Of)) { Required = true },
            new DayInput("confirmedOn") { Required = true },
            new DayInput("retiredOn"),
            Contact("supplier", required: true),
        ];

    public static Input SalesPartner => Contact("salesPartner", required: false);

    public static Form Fill(Tariff tariff, Sheet sheet)
    {
        var tariffJson = JsonSerializer.SerializeToNode(tariff, FigureJson.Options);
        var sheetJson = JsonSerializer.SerializeToNode(sheet, FigureJson.Options)!;
        var kind = (string)sheetJson["pricing"]!["kind"]!;

        var form = new Form();
        WholeTariff().Fill(form, TariffPath, tariffJson);
        WholeSheet(kind).Fill(form, SheetPath, sheetJson);
        return form;
    }

    /// <summary>Null if a field is wrong.</summary>
    /// <param name="otherSheets">The tariff's sheets that the form does not show.</param>
    public static Tariff? Read(Form form, string id, IEnumerable<Sheet> otherSheets, LocalDate today)
    {
        var tariff = WholeTariff().Read(form, TariffPath)!;
        var sheet = WholeSheet(form[KindField]).Read(form, SheetPath);
        if (form.Day(ConfirmedOnField) > today)
        {
            form.Refuse(ConfirmedOnField, T("Catalogue.ConfirmedInFuture"));
        }

        if (!form.IsValid)
        {
            return null;
        }

        tariff["id"] = id;
        tariff["sheets"] = new JsonArray(sheet);
        var read = tariff.Deserialize<Tariff>(FigureJson.Options)!;
        if (SheetLimits.GivesMoreThanEverything(read.Sheets[0]))
        {
            form.Refuse($"{SheetPath}.discount.freeDays", T("Catalogue.DiscountAboveAll"));
            return null;
        }

        return read with
        {
            Sheets = [.. otherSheets.Concat(read.Sheets).OrderBy(version => version.ValidFrom)],
        };
    }

    public static IEnumerable<InputField> TariffFields(Form form) => InputField.AllOf(WholeTariff(), form);

    public static IEnumerable<InputField> SheetFields(Form form) => InputField.AllOf(WholeSheet(form[KindField]), form);

    /// <summary>The name in the plain letters that links and the API use; empty if it has none.</summary>
    public static string IdFor(string name)
    {
        var withoutUmlauts = name.ToLowerInvariant()
            .Replace("ä", "ae", StringComparison.Ordinal)
            .Replace("ö", "oe", StringComparison.Ordinal)
            .Replace("ü", "ue", StringComparison.Ordinal)
            .Replace("ß", "ss", StringComparison.Ordinal);
        return NotPlain().Replace(withoutUmlauts, "-").Trim('-');
    }

    private static GroupInput WholeTariff() => new(TariffPath, [.. Identity, SalesPartner]) { Required = true };

    private static GroupInput WholeSheet(string kind) =>
        new(SheetPath, [.. SheetInputs.Prices(kind), .. SheetInputs.Extras]) { Required = true };

    private static GroupInput Contact(string name, bool required) =>
        new(
            name,
            new TextInput("name") { Required = true, LabelKey = "company" },
            new TextInput("address"),
            new TextInput("phone"),
            new TextInput("email"),
            new TextInput("website")
        )
        {
            Required = required,
        };

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
