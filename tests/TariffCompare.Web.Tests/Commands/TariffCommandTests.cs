namespace TariffCompare.Web.Tests.Commands;

public class TariffCommandTests(MarketSite site) : IClassFixture<MarketSite>
{
    [Fact]
    public async Task An_edited_export_is_saved_but_for_the_rows_that_wait()
    {
        var exported = (await RunAsync("tariff", "export")).Output;
        var edited = exported
            .Replace("disk strom,fixed,17.9,", "disk strom,fixed,17.5,")
            .Replace("Auri One,fixed,21.55,", "Auri One,fixed,2.155,");
        var file = Write(edited);

        var dryRun = await RunAsync("tariff", "import", file, "--dry-run");
        var run = await RunAsync("tariff", "import", file);

        dryRun.Output.Should().Contain("0 new, 1 changed, 251 unchanged, 1 waiting.");
        run.ExitCode.Should().Be(0);
        run.Output.Should().Contain("17.9 → 17.5").And.MatchRegex("Waiting: row 4, Auri, Auri One: .*under half");
        (await RunAsync("tariff", "export"))
            .Output.Should()
            .Be(exported.Replace("disk strom,fixed,17.9,", "disk strom,fixed,17.5,"));
    }

    [Theory]
    [InlineData(
        "id,seen_on,work_ct_per_kwh\ngas-disk-energy-gas,2026-11-20,8\nx,2026-11-20,viel\n",
        "Row 3: “work_ct_per_kwh: viel” is not a number."
    )]
    [InlineData("""{"ratedProducts": [{"calculatedProductEnergyCosts": {}}]}""", "--commodity, --area, --kwh")]
    public async Task A_file_that_cannot_be_read_names_the_cause(string content, string cause)
    {
        var run = await RunAsync("tariff", "import", Write(content));

        run.ExitCode.Should().Be(1);
        run.Output.Should().BeEmpty();
        run.Error.Should().Contain(cause);
    }

    [Fact]
    public async Task Batch_can_print_only_the_top_offers()
    {
        var list = Write(
            "id,commodity,postcode,annualKwh,start,scenario\n1,gas,4020,15000,2027-01-01,\n2,gas,4020,15000,2027-01-01,Settle\n"
        );

        var run = await RunAsync("batch", list, "--top", "1");

        var rows = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1);
        rows.Select(row => string.Join(',', row.Split(',')[..3]))
            .Should()
            .Equal("1,gas-disk-energy-gas,2228.38", "2,gas-go-green-energy-gas-flex-online,2204.40");
    }

    private Task<ProgramRun> RunAsync(params string[] arguments) =>
        ProgramRun.OnAsync(site.FiguresFolder, site.Home, arguments);

    private string Write(string content)
    {
        var file = Path.Combine(site.Home, Path.GetRandomFileName());
        File.WriteAllText(file, content);
        return file;
    }
}
