using System.Text;
using TariffCompare.Engine.Charges;
using TariffCompare.Files.Charges;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Tables;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.Charges;

namespace TariffCompare.Web.Tests.Admin;

public class ChargeImportTests
{
    private const string Header = "commodity;area;charge;levy;above_kwh;valid_from;valid_to;value;unit\n";
    private const string LinzUsage = "Strom;linz;usage;;0;";

    private static ChargeData Stored => FrozenFigures.Market.Data.Charges;

    [Fact]
    public void The_export_and_both_shipped_files_change_nothing()
    {
        using var export = new StringWriter();
        ChargeColumns.WriteCsv(Stored.All, export);
        string[] files =
        [
            export.ToString(),
            FrozenFigures.Market.Files.Text("network-charges.csv"),
            FrozenFigures.Market.Files.Text("levies.csv"),
        ];

        files.SelectMany(file => Propose(file).Edits).Should().BeEmpty();
        ChargeFile.Read(Bytes(files[0])).Should().HaveCount(Stored.All.Sum(charge => charge.Zones.Count));
    }

    [Theory]
    [InlineData("1.1.2027;31.12.2027", "2027-01-01..2027-12-31 Published")]
    [InlineData("1.4.2027;", "2027-01-01..2027-03-31 Estimated", "2027-04-01.. Published")]
    [InlineData("1.1.2028;31.12.2028", "2027-01-01..2027-11-30 Estimated", "2028-01-01..2028-12-31 Published")]
    public void A_draft_makes_room_for_a_published_rate(string dates, params string[] rows) =>
        From2027(Propose($"{Header}{LinzUsage}{dates};5,9;ct/kWh"), "usage", "Linz").Should().Equal(rows);

    [Fact]
    public void An_open_rate_is_closed_and_an_estimate_begins_later()
    {
        var proposal = Propose(
            $"{Header}electricity;;;Elektrizitätsabgabe;;2027-07-01;;1.2;ct/kWh\n"
                + "electricity;;;foerderpauschale;;2027-01-01;2028-06-30;20;€/Jahr"
        );

        From2027(proposal, "elektrizitaetsabgabe")
            .Should()
            .Equal("2027-01-01..2027-06-30 Published", "2027-07-01.. Published");
        From2027(proposal, "foerderpauschale")
            .Should()
            .Equal("2027-01-01..2028-06-30 Published", "2028-07-01.. Estimated");
    }

    [Theory]
    [InlineData(LinzUsage + "1.1.2027;;5,9;ct/kWh", 0)]
    [InlineData(LinzUsage + "1.1.2027;;59;ct/kWh", 1)]
    [InlineData(LinzUsage + "1.1.2027;;5,9;EUR/year", 1)]
    [InlineData("Strom;Linz;meter;;0;1.1.2027;;0;EUR/year", 0)]
    [InlineData("gas;;;erdgasabgab;;1.1.2027;;0,6;ct/kWh", 1)]
    public void A_likely_slip_is_doubted(string row, int doubts) => Propose(Header + row).Doubts.Should().Be(doubts);

    [Theory]
    [InlineData("gas;Linz;usage;;0;1.1.2027;;2;ct/kWh", "UnknownArea", 2)]
    [InlineData("gas;Wien;usgae;;0;1.1.2027;;2;ct/kWh", "UnknownCharge", 2)]
    [InlineData("gas;Wien;usage;co2-preis;0;1.1.2027;;2;ct/kWh", "ChargeAndLevy", 2)]
    [InlineData("gas;Wien;usage;;40.000;1.1.2027;;2;ct/kWh", "ZonesOutOfOrder", 2)]
    [InlineData(LinzUsage + "1.1.2027;;;ct/kWh", "CellMissing", 2)]
    [InlineData(LinzUsage + "1.1.2027;;-5;ct/kWh", "ValueOutOfRange", 2)]
    [InlineData(LinzUsage + "1.1.2027;;5;% of energy", "NotAChoice", 2)]
    [InlineData(LinzUsage + "1.1.2072;;5;ct/kWh", "DateOutOfRange", 2)]
    [InlineData(LinzUsage + "1.1.2027;31.12.2026;5;ct/kWh", "EndsBeforeStart", 2)]
    [InlineData(LinzUsage + "1.7.2026;31.12.2026;5;ct/kWh", "OverlapsStored", 2)]
    [InlineData(LinzUsage + "1.1.2027;;5;ct/kWh\n" + LinzUsage + "1.1.2027;;6;ct/kWh", "TwoValues", 3)]
    [InlineData(LinzUsage + "1.1.2027;;5;ct/kWh\n" + LinzUsage + "1.7.2027;;6;ct/kWh", "OverlapsRow", 3)]
    public void A_bad_row_refuses_the_file_and_is_named(string rows, string cause, int row)
    {
        var problem = FluentActions
            .Invoking(() => Propose(Header + rows))
            .Should()
            .Throw<UnreadableFileException>()
            .Which.Problem;

        (problem.Cause.ToString(), problem.Row).Should().Be((cause, row));
    }

    private static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text));

    private static ChargeProposal Propose(string file) =>
        new ChargeImport(Stored).Propose(ChargeFile.Read(Bytes(file)));

    private static IEnumerable<string> From2027(ChargeProposal proposal, string name, string? area = null)
    {
        var touched = proposal.Edits.Select(edit => edit.Key).ToHashSet();
        var wanted = proposal
            .Edits.Select(edit => edit.WantedJson)
            .OfType<string>()
            .Select(json => FigureJson.Read<Charge>(json));
        return Stored
            .All.Where(row => !touched.Contains(FigureKind.Charge.KeyOf(row)))
            .Concat(wanted)
            .Where(row => row.Name == name && row.Area == area && row.ValidFrom.Year >= 2027)
            .OrderBy(row => row.ValidFrom)
            .Select(row => $"{row.ValidFrom:R}..{row.ValidTo:R} {row.Basis}");
    }
}
