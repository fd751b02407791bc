using System.Text.Json;
using System.Text.Json.Nodes;
using TariffCompare.Files.Figures;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>A tariff with one of its sheets, as a form and back.</summary>
/// <param name="isListed">Whether the tariff is known from a market list.</param>
internal sealed class TariffForm(ReferenceData data, bool isListed)
{
    public const string TariffPath = "tariff";
    public const string SheetPath = "sheet";
    public const string NameField = $"{TariffPath}.name";
    public const string CommodityField = $"{TariffPath}.commodity";
    public const string ConfirmedOnField = $"{TariffPath}.confirmedOn";
    public const string ValidFromField = $"{SheetPath}.validFrom";
    public const string PricingPath = $"{SheetPath}.pricing";
    public const string KindField = $"{PricingPath}.kind";
    public const string TermField = $"{SheetPath}.terms.minimumTermMonths";
    public const string FullFeeField = $"{SheetPath}.baseFee.withOneOption";

    public static IReadOnlyList<Input> Identity =>
        [
            new TextInput("name") { Required = true, LabelKey = "tariffName" },
            new ChoiceInput("commodity", Choice.AllOf<Commodity>(Names.Of)) { Required = true },
            new DayInput("confirmedOn") { Required = true },
            new DayInput("retiredOn"),
            Contact("supplier", required: true),
        ];

    /// <summary>What a tariff may have; the page folds each away.</summary>
    public IReadOnlyList<Input> Extras
    {
        get
        {
            var salesPartner = Contact("salesPartner", required: false);
            return isListed ? [salesPartner, Listing] : [salesPartner];
        }
    }

    public GroupInput WholeTariff => new(TariffPath, [.. Identity, .. Extras]) { Required = true };

    private GroupInput Listing => field ??= ListingInputs();

    public SheetInputs SheetOf(Form form) =>
        new(data, form.OneOf<Commodity>(CommodityField), form[KindField], isListed);

    public Form Fill(Tariff tariff, Sheet sheet)
    {
        var tariffJson = JsonSerializer.SerializeToNode(tariff with { Sheets = [] }, FigureJson.Options);
        var sheetJson = JsonSerializer.SerializeToNode(sheet, FigureJson.Options)!;
        var form = new Form { [KindField] = (string)sheetJson["pricing"]!["kind"]! };
        WholeTariff.Fill(form, TariffPath, tariffJson);
        SheetOf(form).All.Fill(form, SheetPath, sheetJson);
        if (sheet.Terms.IsTermUnknown)
        {
            form[TermField] = "";
        }

        return form;
    }

    /// <summary>The tariff with the form's sheet as its only one; null if a field is wrong.</summary>
    public Tariff? Read(Form form, string id, LocalDate today)
    {
        var tariff = WholeTariff.Read(form, TariffPath)!;
        var sheet = SheetOf(form).All.Read(form, SheetPath)!;
        if (form.Day(ConfirmedOnField) > today)
        {
            form.Refuse(ConfirmedOnField, T("Catalogue.ConfirmedInFuture"));
        }

        if (!form.IsValid)
        {
            return null;
        }

        if (isListed && !form.Has(TermField))
        {
            sheet["terms"] ??= new JsonObject();
            sheet["terms"]!["isTermUnknown"] = true;
        }

        tariff["id"] = id;
        tariff["sheets"] = new JsonArray(sheet);
        var read = tariff.Deserialize<Tariff>(FigureJson.Knowing(data.Market))!;
        RefuseContradictions(form, read);
        return form.IsValid ? read : null;
    }

    public IEnumerable<InputField> TariffFields(Form form) => InputField.AllOf(WholeTariff, form);

    public IEnumerable<InputField> SheetFields(Form form) => InputField.AllOf(SheetOf(form).All, form);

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

    private void RefuseContradictions(Form form, Tariff read)
    {
        var sheet = read.Sheets[0];
        if (SheetLimits.GivesMoreThanEverything(sheet))
        {
            var bonusField = $"{SheetPath}.bonus.percent";
            var field = form.Has(bonusField) ? bonusField : $"{SheetPath}.discount.freeDays";
            form.Refuse(field, T("Catalogue.DiscountAboveAll"));
        }

        // An import lays its row over the newest sheet, as of the day on which the offer was last seen.
        if (isListed && sheet.ValidFrom > read.ConfirmedOn)
        {
            form.Refuse(ValidFromField, T("Catalogue.AfterLastSeen", Show.Day(read.ConfirmedOn)));
        }

        if (isListed && sheet.BaseFee.WithOneOption < sheet.BaseFee.Amount)
        {
            form.Refuse(FullFeeField, T("Catalogue.BelowOnlineFee"));
        }
    }

    private GroupInput ListingInputs()
    {
        var known = data.Tariffs.Select(tariff => tariff.Listing?.Source).Append(IndexProposal.AdminSource);
        var sources = known.OfType<string>().Distinct().Select(source => new Choice(source, Names.OfSource(source)));
        return new GroupInput(
            "listing",
            new ChoiceInput("source", [.. sources]) { LabelKey = "listSource" },
            new YesNoInput("isGreen"),
            new TextInput("note", isLong: true)
        )
        {
            Required = true,
        };
    }
}
