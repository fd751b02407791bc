using System.Text;
using ClosedXML.Excel;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Customers;
using TariffCompare.Web.Sales.CustomerLists;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales.CustomerLists;

public class CallListTests(MarketSite site) : IClassFixture<MarketSite>
{
    private const string Heading = "id,commodity,postcode,annualKwh,workPriceCtPerKwh,baseFeeEurPerYear";

    private static readonly ReferenceData Market = FrozenFigures.Market.Data;

    [Fact]
    public async Task Batch_prints_a_call_with_the_APIs_figures_and_a_note_where_there_is_none()
    {
        var file = Path.Combine(site.Home, "calls.csv");
        await File.WriteAllTextAsync(
            file,
            $"""
            {Heading},start,name
            =1+1,gas,4020,15000,11.5,48,2027-01-01,"<b>
            x"
            far,gas,1010,15000,11.5,48,2027-01-01
            bad,gas,4020,viel
            """
        );
        var offers = (
            await site.CompareAsync(
                """
                {"commodity":"gas","postcode":"4020","annualKwh":15000,"ownContract":{"workPriceCtPerKwh":11.5,"baseFeeEurPerYear":48}}
                """
            )
        ).Items("offers").ToList();
        var current = offers.Where(offer => (string?)offer["standing"] == "current").ToList();
        var index = current.FindIndex(offer => (string?)offer["tariff"] == "avia-erdgas-floater");
        var total = (decimal)current[index]["totalGross"]!;
        var own = (decimal)offers.Single(offer => (string?)offer["standing"] == "own")["totalGross"]!;

        var run = await ProgramRun.OnAsync(site.FiguresFolder, site.Home, "batch", file, "--calls");

        run.Output.Should()
            .StartWith("id,commodity,tariff,totalGross,currentGross,savingGross,rank,")
            .And.Contain($"\n'=1+1,gas,avia-erdgas-floater,{total:F2},{own:F2},{own - total:F2},{index + 1},")
            .And.Contain(",\"<b>\nx\",")
            .And.MatchRegex("\nfar,gas,,,,,,.*Only available in Upper Austria")
            .And.NotContain("\nbad,");
        run.Error.Should().MatchRegex("annualKwh.*viel");
        run.ExitCode.Should().Be(1);
    }

    [Fact]
    public async Task Batch_takes_the_seller_from_the_settings()
    {
        var home = Directory.CreateDirectory(Path.Combine(site.Home, "other-seller")).FullName;
        var file = Path.Combine(home, "calls.csv");
        await File.WriteAllTextAsync(file, $"{Heading},start\n1,gas,4020,15000,,,2027-01-01");
        await File.WriteAllTextAsync(Path.Combine(home, "settings.json"), """{"Seller":{"ListedAs":"disk.energy"}}""");

        var run = await ProgramRun.OnAsync(site.FiguresFolder, home, "batch", file, "--calls");

        run.Output.Should().MatchRegex("\n1,gas,gas-disk-energy-gas,[0-9.]+,,,1,");
        run.ExitCode.Should().Be(0);
    }

    [Theory]
    [InlineData("1,electricity,4020,3500,19,48", "An admin can enter")]
    [InlineData("1,electricity,1010,3500,19,48", "Only available in")]
    [InlineData("1,gas,4020,500000,11,48", "400,000")]
    public void Without_a_current_tariff_the_note_says_why(string row, string reason)
    {
        var call = CallsOf($"{Heading}\n{row}", Market).Single();

        call.Offer.Should().BeNull();
        call.Note.Should().Contain(reason);
    }

    [Fact]
    public void Electricity_gets_a_call_once_a_price_of_today_is_entered()
    {
        var fresh = Listed.Row("fresh") with
        {
            Commodity = Commodity.Electricity,
            Supplier = "AVIA Hoffelner",
            WorkPrice = 20,
        };
        var data = Market with { Tariffs = [.. Market.Tariffs, ListedTariffs.New(fresh)] };

        var call = CallsOf($"{Heading}\n1,electricity,4020,3500,19,48", data).Single();

        call.Offer!.Tariff.Id.Should().Be("fresh");
        call.Offer.SavingGross.Should().BeNegative();
        call.Note.Should().BeEmpty();
    }

    [Fact]
    public void A_row_with_both_commodities_is_two_calls_and_named_tariffs_do_not_lift_the_rank()
    {
        var calls = CallsOf("id;PLZ;Gas;Strom\n1;4020;15000;3500", Market);
        var narrowed = CallsOf("commodity,postcode,annualKwh,tariffs\ngas,4020,15000,avia-erdgas-floater", Market);

        calls.Select(call => call.Request.Commodity).Should().Equal(Commodity.Gas, Commodity.Electricity);
        narrowed.Single().Offer!.Rank.Should().Be(calls[0].Offer!.Rank).And.Be(30);
    }

    [Fact]
    public void The_best_calls_are_kept_in_the_order_of_their_saving()
    {
        var best = new BestCalls(most: 5);
        var rows = """
            far,gas,1010,15000,14,48
            unknown,gas,4020,15000,,
            dearer,gas,4020,15000,6,48
            first,gas,4020,15000,12,48
            second,gas,4020,15000,12,48
            most,gas,4020,15000,14,48
            """;

        CallsOf($"{Heading}\n{rows}", Market).ForEach(best.Add);

        best.InOrder().Select(call => call.Id).Should().Equal("most", "first", "second", "dearer", "unknown");
        best.Count.Should().Be(6);
    }

    [Fact]
    public void A_calls_draft_shows_the_calls_figures()
    {
        var call = CallsOf(
                """
                Name;Straße;Hausnummer;Ort;Handy;E-Mail;Sparte;PLZ;Verbrauch;Beginn;Lastschrift;Tanken;Profil;Arbeitspreis netto;Grundpreis netto pro Jahr
                "Anna
                Muster";Weg;7;Linz;0664 1;a@example.org;Gas;4020;12.345,5;01.03.2027;nein;2000;flat;11,1250;48
                """,
                Market
            )
            .Single();

        var draft = CallDraft.Of(call, Today, Market);

        draft
            .Customer.Should()
            .Be(new Store.Quotes.QuoteCustomer("Anna Muster", "Weg 7", "4020", "Linz", "a@example.org", "0664 1"));
        var quoted = site.Price(new DeskForms(draft.Inputs)).Freeze()!.Offers.Single();
        quoted.TotalGross.Should().Be(call.Offer!.TotalGross);
        quoted.Saving.Should().Be(call.Offer.SavingGross).And.NotBeNull();
        quoted.PerksGross.Should().Be(call.Offer.PerksGross).And.BePositive();
    }

    [Theory]
    [InlineData(2026, 12, true)]
    [InlineData(2027, 3, false)]
    public async Task The_workbook_keeps_text_as_text_and_ranks_only_in_a_usable_market(
        int year,
        int month,
        bool hasRank
    )
    {
        using var job = new ListJob(site.Get<ListResults>(), new SellerOptions(), userId: null);
        var list = StreamOf($"{Heading},name,phone\n1,gas,4020,15000,11.5,48,=1+1,+43 1");

        await job.RunAsync(list, new LocalDate(year, month, 21), Market, CancellationToken.None);

        using var book = new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(job.Calls!.Path)));
        var row = book.Worksheet(1).Row(2);
        row.Cells().Should().OnlyContain(cell => !cell.HasFormula);
        row.Cells(2, 3).Select(cell => cell.GetText()).Should().Equal("=1+1", "+43 1");
        row.Cell(7).GetValue<decimal>().Should().Be(job.BestCalls.InOrder()[0].Offer!.SavingGross);
        row.Cell(12).IsEmpty().Should().Be(!hasRank);
    }

    [Theory]
    [InlineData("115;48", "Arbeitspreis netto")]
    [InlineData("11,5;4800", "Grundpreis netto pro Jahr")]
    public void An_odd_own_price_is_named_by_the_files_heading(string prices, string heading)
    {
        var list = $"Sparte;PLZ;Verbrauch;Arbeitspreis netto;Grundpreis netto pro Jahr\nGas;4020;15000;{prices}";

        Readers.PricedList.Of(list).Said.Should().Contain(heading);
        CallsOf(list, Market).Single().Note.Should().Contain("unusually high");
    }

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    private static List<Call> CallsOf(string text, ReferenceData data)
    {
        var finder = new CallFinder(new SellerOptions(), Today, data);
        var list = new CustomerList(StreamOf(text), new LocalDate(2027, 1, 1), data);
        return LetterLanguage.In(english: true, () => list.Price().Select(customer => finder.For(customer)!).ToList());
    }
}
