using System.Text.Json;
using TariffCompare.Engine.Charges;
using TariffCompare.Files.Charges;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Charges;

/// <summary>One dated row of a charge, as a form and back.</summary>
internal sealed class ChargeForm(ReferenceData data)
{
    public const string Path = "charge";

    public Form Form { get; private set; } = new();

    public GroupInput Inputs => new(Path, Members()) { Required = true };

    private Commodity ChosenCommodity => Form.OneOf<Commodity>($"{Path}.commodity") ?? Commodity.Gas;

    private bool IsNetwork => Form.OneOf<ChargeKind>($"{Path}.kind") == ChargeKind.Network;

    public void Fill(Charge? charge)
    {
        Inputs.Fill(Form, Path, JsonSerializer.SerializeToNode(charge, FigureJson.Options));
        Form[$"{Path}.name"] = charge is null ? "" : Names.OfCharge(charge.Name);
        Form.Suggest($"{Path}.basis", Choice.ValueOf(Basis.Published));
        Form.Suggest($"{Path}.zones.0.aboveKwh", "0");
    }

    /// <summary>Keeps the texts in a new form, which ends their draft.</summary>
    public void MarkSaved() => Form = Form.Of(Form.Texts);

    /// <summary>Null if a field is wrong.</summary>
    public Charge? Read()
    {
        Form.ClearErrors();
        var json = Inputs.Read(Form, Path)!;
        json["source"] = IndexProposal.AdminSource;
        if (!Form.IsValid)
        {
            return null;
        }

        // A known charge typed by its label must continue that line of the bill, and not become a second one.
        var charge = json.Deserialize<Charge>(FigureJson.Options)!;
        var known = data.Charges.All.FirstOrDefault(row =>
            Names.OfCharge(row.Name).Equals(charge.Name, StringComparison.OrdinalIgnoreCase)
        );
        return charge with { Name = known?.Name ?? charge.Name };
    }

    private static ListInput Zones()
    {
        var above = new NumberInput("aboveKwh", NumberStyle.Kwh, "kWh", 0, 1_000_000_000) { Required = true };
        var rate = new NumberInput("value", NumberStyle.Plain, unit: null, 0, ChargeCells.HighestRate)
        {
            Required = true,
            LabelKey = "rate",
        };
        return new ListInput("zones", above, rate) { Required = true };
    }

    private static WholeInput Postcode(string name) => new(name, 1000, 9999) { Required = true };

    private Input[] Members()
    {
        var kinds = Choice.AllOf<ChargeKind>(kind => T($"Charges.Kind.{kind}"));
        var areas = data.Charges.AreasOf(ChosenCommodity).Select(area => new Choice(area, area));
        var bases = new[] { Basis.Published, Basis.Estimated }.Select(basis => new Choice(
            Choice.ValueOf(basis),
            Names.Of(basis)
        ));

        // Only a levy can be a percentage, since it is taken from the network charges too.
        var units = Choice.AllOf<ChargeUnit>(unit => T($"Common.ChargeUnit.{unit}")).Take(IsNetwork ? 2 : 4);
        return
        [
            new ChoiceInput("commodity", Choice.AllOf<Commodity>(Names.Of)) { Required = true },
            new ChoiceInput("kind", kinds) { Required = true, LabelKey = "chargeKind" },
            new ChoiceInput("area", [.. areas]) { Required = IsNetwork },
            new TextInput("name") { Required = true, LabelKey = "chargeName" },
            new DayInput("validFrom") { Required = true },
            new DayInput("validTo"),
            new ChoiceInput("unit", [.. units]) { Required = true },
            new ChoiceInput("basis", [.. bases]) { Required = true },
            Zones(),
            new GroupInput("postcodes", Postcode("from"), Postcode("to")),
        ];
    }
}
