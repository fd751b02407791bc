using System.Text.Json;
using TariffCompare.Engine.Charges;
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

    public GroupInput Inputs =>
        new(
            Path,
            new ChoiceInput("commodity", Choice.AllOf<Commodity>(Names.Of)) { Required = true },
            new ChoiceInput("kind", Choice.AllOf<ChargeKind>(kind => T($"Charges.Kind.{kind}")))
            {
                Required = true,
                LabelKey = "chargeKind",
            },
            new ChoiceInput("area", [.. data.Charges.AreasOf(ChosenCommodity).Select(area => new Choice(area, area))])
            {
                Required = IsNetwork,
            },
            new TextInput("name") { Required = true, LabelKey = "chargeName" },
            new DayInput("validFrom") { Required = true },
            new DayInput("validTo"),
            new ChoiceInput(
                "unit",
                [.. Choice.AllOf<ChargeUnit>(unit => T($"Common.ChargeUnit.{unit}")).Take(IsNetwork ? 2 : 4)]
            )
            {
                Required = true,
            },
            new ChoiceInput("basis", [.. Choice.AllOf<Basis>(Names.Of).Take(2)]) { Required = true },
            new ListInput(
                "zones",
                new NumberInput("aboveKwh", NumberStyle.Kwh, "kWh", 0, 1_000_000_000) { Required = true },
                new NumberInput("value", NumberStyle.Plain, null, 0, NextRates.HighestRate)
                {
                    Required = true,
                    LabelKey = "rate",
                }
            )
            {
                Required = true,
            },
            new GroupInput(
                "postcodes",
                new WholeInput("from", 1000, 9999) { Required = true },
                new WholeInput("to", 1000, 9999) { Required = true }
            )
        )
        {
            Required = true,
        };

    private Commodity ChosenCommodity => Form.OneOf<Commodity>($"{Path}.commodity") ?? Commodity.Gas;

    // Only a levy can be a percentage, since it is taken from the network charges too.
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
}
