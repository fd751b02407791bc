using System.Text;
using ClosedXML.Excel;
using TariffCompare.Files.Customers;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Sales.CustomerLists;
using TariffCompare.Web.Shared;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Commands;

public class BatchTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const string Clean =
        "id,commodity,postcode,annualKwh,start\n1,gas,4020,15000,2025-01-01\n2,electricity,8010,3500,2025-01-01\n";

    [Fact]
    public async Task Batch_prints_the_APIs_figures_and_reports_a_bad_row()
    {
        var run = await RunAsync(
            """
            id,commodity,postcode,annualKwh,start,months,directDebit,ownContract.workPriceCtPerKwh,ownContract.baseFeeEurPerYear,colour
            "=1+1, ""x"" ä",gas,4020,15000,2025-01-01,18,false,7.5,60,red
            bad,gas,4020,viel,2025-01-01
            far,electricity,6020,3500,2025-01-01
            last,gas,4020,21000,2025-01-01,12,true,79,60
            """
        );

        var offers = (
            await site.CompareAsync(
                """
                {"commodity":"gas","postcode":"4020","annualKwh":15000,"start":"2025-01-01","months":18,"directDebit":false,"ownContract":{"workPriceCtPerKwh":7.5,"baseFeeEurPerYear":60}}
                """
            )
        ).Items("offers").ToList();
        string[] amounts = ["totalGross", "energyNet", "networkNet", "leviesNet", "vat", "perksGross"];
        var expected = offers.Select(offer =>
            $"\"'=1+1, \"\"x\"\" ä\",{offer["tariff"]},{string.Join(',', amounts.Select(name => $"{(decimal)offer[name]!:F2}"))},{offer["bonusPackage"]},{offer["confirmed"]},{offer["basis"]},{offer["capUnknown"]},,{offer["supplier"]},{offer["name"]},{offer["standing"]}"
        );
        run.Output.Should().StartWith("id,tariff,totalGross,").And.Contain("\nlast,");
        run.Output.Split('\n').Skip(1).Take(offers.Count).Should().NotBeEmpty().And.Equal(expected);
        run.Error.Should()
            .MatchRegex("Row 3.*annualKwh.*viel")
            .And.MatchRegex("Row 4.*No tariff")
            .And.MatchRegex("Warning: Row 5.*unusually high")
            .And.Contain("colour");
        run.ExitCode.Should().Be(1);
    }

    [Fact]
    public async Task More_than_a_million_rows_are_refused_before_anything_is_printed()
    {
        var run = await RunAsync(
            "commodity,postcode,annualKwh\n"
                + string.Concat(Enumerable.Repeat("gas,4020,1\n", CustomerList.MaxRows + 1))
        );

        (run.ExitCode, run.Output).Should().Be((1, ""));
        run.Error.Should().Contain("1,000,000");
    }

    [Theory]
    [InlineData(
        "Kundenliste\r\n\r\nKundennummer;Sparte;PLZ;Jahresverbrauch (kWh);Lieferbeginn\r\n1;Gas;A-4020;15.000;01.01.2025\r\n2;Strom;8010;3 500;1.1.25\r\n;;;;\r\n"
    )]
    [InlineData(
        "\uFEFFVerbrauch in kWh\tPostleitzahl\tEnergieart\tNr.\tBeginn\n15.000,0 kWh\t4020\tErdgas\t1\tJänner 2025\n3500\t8010\tSTROM\t2\t2025-01-01 00:00:00"
    )]
    [InlineData(
        "id,commodity,postcode,annualKwh,start\n1,gas,4020,15000,2025-01-01\nid,commodity,postcode,annualKwh,start\n2,electricity,8010,3500,2025-01-01\n"
    )]
    [InlineData(
        "id;commodity;postcode;annualKwh;start\n1;gas;4.020;15.000;2025-01-01\n2;electricity;8010,00;3500,00;2025-01-01\n"
    )]
    [InlineData(
        "id;commodity;postcode;annualKwh;start\n;;;[kWh];\n1;gas;4020;1,5E+04;45658\n2;electricity;8010;3500;1/1/2025\nSumme;;;18500;\n"
    )]
    public void A_list_as_people_save_it_gives_the_same_as_a_clean_one(string saved) =>
        Priced(StreamOf(saved)).Should().Be(Priced(StreamOf(Clean)));

    [Fact]
    public void A_workbook_gives_the_same_as_a_clean_list()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Hinweise").Cell(1, 1).Value = "Nur intern";
        book.AddWorksheet("Kunden")
            .Cell(1, 1)
            .InsertData(
                new object[][]
                {
                    ["Nr", "Sparte", "PLZ", "Verbrauch", "Beginn"],
                    [1, "Gas", 4020, 15000, new DateTime(2025, 1, 1)],
                    [2, "Strom", "8010", "3.500", "01.01.2025"],
                }
            );
        var file = new MemoryStream();
        book.SaveAs(file);

        Priced(file).Should().Be(Priced(StreamOf(Clean)));
    }

    [Theory]
    [InlineData("Öl,4020,15000", "commodity", "Öl")]
    [InlineData("gas,402,15000", "postcode", "402")]
    [InlineData("gas,4020,", "annualKwh", "")]
    [InlineData("gas,4020,0", "annualKwh", "0")]
    [InlineData("gas,4020,\"15,000\"", "annualKwh", "15,000")]
    [InlineData("gas,4020,15000,31.02.2025", "start", "31.02.2025")]
    [InlineData("gas,4020,15000,,99999999999", "months", "99999999999")]
    [InlineData("gas,4020,15000,,,7.5", "baseFeeEurPerYear", "")]
    [InlineData("gas,4020,15000,,,,5", "7", "5")]
    public void A_bad_cell_is_named_with_its_value(string row, string column, string value)
    {
        var customer = ListOf(StreamOf($"commodity,postcode,annualKwh,start,months,workPriceCtPerKwh\n{row}"))
            .Price()
            .Single();

        (customer.Row.Number, customer.Problem!.Column, customer.Problem.Value, customer.Comparison)
            .Should()
            .Be((2, column, value, null));
    }

    [Theory]
    [InlineData("Sparte;PLZ;Verbrauch (m³)\nGas;4020;1400", "Verbrauch (m³)")]
    [InlineData("Sparte;PLZ;Verbrauch;kWh\nGas;4020;1400;15000", "Verbrauch, kWh")]
    public void A_list_whose_consumption_is_unclear_is_refused(string list, string columns) =>
        ListOf(StreamOf(list))
            .Invoking(customers => customers.CountCustomers())
            .Should()
            .Throw<CustomerListException>()
            .Which.Columns.Should()
            .Be(columns);

    [Theory]
    [InlineData(6, ".xlsx")]
    [InlineData(5, ".csv")]
    public async Task Offers_past_a_workbooks_last_row_come_as_CSV(int workbookRows, string extension)
    {
        var job = new ListJob(site.Get<ListResults>(), new SellerOptions(), null, workbookRows);

        await job.RunAsync(StreamOf(Clean), QuoteSteps.Today, site.Get<Snapshots>().Current, CancellationToken.None);

        job.Offers!.Name.Should().EndWith(extension);
        File.ReadAllText(job.Offers.Path).Should().StartWith(job.IsCsv ? "id" : "PK");
        job.Dispose();
        File.Exists(job.Offers.Path).Should().BeFalse();
    }

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    private CustomerList ListOf(Stream file) => new(file, new(2027, 1, 1), site.Get<Snapshots>().Current);

    private string Priced(Stream file)
    {
        var output = new MemoryStream();
        var csv = new OfferCsv(output);
        foreach (var customer in ListOf(file).Price())
        {
            csv.Write(customer, customer.Comparison!.Offers);
        }

        csv.Flush();
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private async Task<ProgramRun> RunAsync(string list)
    {
        var file = Path.Combine(site.Home, "list.csv");
        await File.WriteAllTextAsync(file, list);
        return await ProgramRun.OfAsync(site.Home, ["batch", file]);
    }
}
