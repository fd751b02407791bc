using System.Text;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Catalogue.Importing;

namespace TariffCompare.Files.Tests.Catalogue;

public class OwnColumnsTests
{
    private const string Disk = "gas-disk-energy-gas";
    private const string Duo = "electricity-vkw-strom-duo";
    private const string Least = "commodity,supplier,product,kind,work_ct_per_kwh,base_eur_per_year,seen_on";

    [Theory]
    [InlineData("2026-12-01", "8.5", "Changed", 2, "2026-12-01")]
    [InlineData("2026-12-01", "7.90", "Confirmed", 1, "2026-12-01")]
    [InlineData("2026-11-20", "8.5", "Changed", 1, "2026-11-20")]
    public void A_newer_price_is_a_new_sheet_and_the_same_day_corrects(
        string seenOn,
        string price,
        string outcome,
        int sheets,
        string confirmedOn
    )
    {
        var plan = Plan($"id,work_ct_per_kwh,seen_on\n{Disk},{price},{seenOn}");

        var after = plan.Changes.Single().After;
        plan.Rows.Single().Outcome.ToString().Should().Be(outcome);
        after.Sheets.Should().HaveCount(sheets);
        after.Sheets[0].ValidFrom.Should().Be(Listed.Seen);
        $"{after.ConfirmedOn:R}".Should().Be(confirmedOn);
    }

    [Fact]
    public void An_older_sighting_changes_nothing() =>
        Plan($"id,work_ct_per_kwh,seen_on\n{Disk},6,2026-11-19").Changes.Should().BeEmpty();

    [Fact]
    public void An_empty_cell_clears_and_a_missing_column_changes_nothing() =>
        Plan($"id,work_ct_per_kwh,url,seen_on\n{Duo},13,,2026-11-20")
            .Result()
            .Should()
            .Be(Stored(Duo) with { WorkPrice = 13, Url = null });

    [Theory]
    [InlineData("gas,go green energy GmbH & Co KG,gas (ab 01.12.2026)", "gas-go-green-energy-gas")]
    [InlineData("Strom,illwerke vkw AG,Strom Duo 2.0", Duo)]
    [InlineData("gas,VERBUND,V-Gas-RELAX-H-KW5026", "gas-verbund-v-gas-relax")]
    [InlineData("gas,goldgas,Erdgas Fix-09", "gas-goldgas-erdgas-fix")]
    [InlineData("gas,MONTANA,Gas RELAX_620", "gas-montana-gas-relax")]
    [InlineData("gas,EVN,Optima Garant - Dezember 2026", "gas-evn-optima-garant")]
    [InlineData("gas,Gru\u0308nwelt,gru\u0308ngas 12", "gas-gruenwelt-gruengas-12")]
    [InlineData("gas,GRÜNWELT,grüngas 24", "gas-gruenwelt-gruengas-24")]
    public void A_row_without_an_id_matches_by_its_names_without_editions(string names, string id) =>
        Plan($"{Least}\n{names},fixed,12,60,2026-12-01").Changes.Single().Before!.Id.Should().Be(id);

    [Fact]
    public void Without_their_ids_all_shipped_offers_find_themselves()
    {
        var withoutIds = Export(Frozen.Data).Split('\n').Select(line => line[(line.IndexOf(',') + 1)..]);

        Plan(string.Join('\n', withoutIds))
            .Rows.Should()
            .HaveCount(253)
            .And.OnlyContain(row => row.Outcome == RowOutcome.Unchanged);
    }

    [Fact]
    public void A_new_offer_gets_an_id_and_is_sold_everywhere()
    {
        var added = Plan($"{Least}\ngas,Testgas GmbH,Größe 2026/12,variable,9.5,48,2026-12-01").Result();

        added
            .Should()
            .BeEquivalentTo(
                new
                {
                    Id = "gas-testgas-groesse",
                    WorkPrice = 9.5m,
                    Areas = (string?)null,
                }
            );
    }

    [Fact]
    public void A_near_match_waits_until_it_is_linked_and_the_link_is_remembered()
    {
        var list = Read($"{Least}\ngas,MAXENERGY,MAX Heimatt Gas,fixed,8.5,60,2026-12-01");
        var decisions = new Dictionary<Sighting, RowDecision>
        {
            [list.Sightings[0]] = new(LinkTo: "gas-maxenergy-max-heimat-gas"),
        };

        var linked = Frozen.After(ImportPlanner.Plan(list, Frozen, decisions));
        var later = Plan($"{Least}\ngas,MAXENERGY,MAX Heimatt Gas 2.0,fixed,8.7,60,2026-12-02", linked);

        ImportPlanner.Plan(list, Frozen).Reasons().Should().Equal(WaitReason.NearMatch);
        later
            .Result()
            .Should()
            .BeEquivalentTo(
                new
                {
                    Id = "gas-maxenergy-max-heimat-gas",
                    Product = "MAX Heimat Gas",
                    WorkPrice = 8.7m,
                }
            );
    }

    [Theory]
    [InlineData("work_ct_per_kwh", "0.949", "PriceTooLow")]
    [InlineData("work_ct_per_kwh", "94.9", "PriceTooHigh")]
    [InlineData("work_ct_per_kwh", "8242", "ValueImpossible")]
    [InlineData("work_ct_per_kwh", "0", "ValueImpossible")]
    [InlineData("work_ct_per_kwh", "", "Incomplete")]
    [InlineData("base_eur_per_year", "4.99", "FeeIsMonthly")]
    [InlineData("base_eur_per_year", "720", "FeeTooHigh")]
    [InlineData("bonus_percent", "90", "BonusTooHigh")]
    [InlineData("online_discount_eur_per_year", "21", "ValueImpossible")]
    [InlineData("areas", "Bayern", "UnknownArea")]
    [InlineData("series", "ttf", "UnknownSeries")]
    [InlineData("commodity", "electricity", "ValueImpossible")]
    public void A_doubtful_row_waits(string column, string value, string reason)
    {
        var plan = Plan($"id,seen_on,{column}\n{Disk},2026-12-01,{value}");

        plan.Changes.Should().BeEmpty();
        plan.Reasons().Single().ToString().Should().Be(reason);
    }

    [Fact]
    public void The_rest_is_saved_beside_rows_that_wait()
    {
        var plan = Plan(
            $"id,seen_on,markup_ct_per_kwh\n{Disk},2026-12-21,\n{Duo},2026-12-22,\nelectricity-awattar-hourly,2026-12-01,13"
        );

        plan.Result().Id.Should().Be(Disk);
        plan.Reasons().Should().Equal(WaitReason.FutureDate, WaitReason.MarkupIsAPrice);
    }

    [Fact]
    public void Two_prices_of_one_day_both_wait_and_a_history_is_taken_in_order()
    {
        var twice = Plan($"id,seen_on,work_ct_per_kwh\n{Disk},2026-12-01,8\n{Disk},2026-12-01,9");
        var history = Plan($"id,seen_on,work_ct_per_kwh\n{Disk},2026-12-09,9\n{Disk},2026-12-01,8");

        twice.Changes.Should().BeEmpty();
        twice.With(RowOutcome.Waiting).Should().HaveCount(2);
        history.Result().WorkPrice.Should().Be(9);
        history.Changes.Single().After.Sheets.Should().HaveCount(3);
    }

    [Theory]
    [InlineData("9.732", true)]
    [InlineData("8.5", false)]
    public void A_row_only_confirms_a_sheet_and_only_if_the_prices_agree(string price, bool agrees)
    {
        var plan = Plan(
            $"{Least}\ngas,AVIA Hoffelner,AVIA HOFFELNER ERDGAS FUTURES FLOATER,monthly-index,{price},42,2026-11-20"
        );

        var sheet = Frozen.Data.FindTariff("avia-erdgas-floater")!;
        plan.Changes.Should().Equal(agrees ? [new TariffChange(sheet, sheet with { ConfirmedOn = Listed.Seen })] : []);
        plan.Reasons().Should().Equal(agrees ? [] : [WaitReason.SheetDiffers]);
    }

    [Fact]
    public void The_plan_names_the_offers_that_a_newer_market_date_ages_out()
    {
        var rows = Enumerable.Range(0, 10).Select(i => $"new-{i},gas,Testgas,Nr {i},fixed,9,60,2027-01-20");

        var plan = Plan($"id,{Least}\n{string.Join('\n', rows)}", Frozen with { Today = new LocalDate(2027, 1, 20) });

        plan.NoLongerCurrent.Select(tariff => tariff.Id).Should().Contain(Disk).And.NotContain("avia-erdgas-floater");
        plan.Changes.Should().HaveCount(10).And.OnlyContain(change => change.Before == null);
    }

    [Theory]
    [InlineData(
        "Angebote;;\r\n\r\nSeen On;ID;Work ct per kWh;Areas;bonus_until;green\r\n1.12.2026;a;8,242;Wien|Tirol;Mär.27;Ja\r\nStand: Dezember"
    )]
    [InlineData(
        "\uFEFFseen_on\tid\twork_ct_per_kwh\tareas\tbonus_until\tgreen\n2026-12-01 00:00:00\ta\t8.2420 ct\tWien|Tirol\t01.03.2027\tWAHR"
    )]
    [InlineData(
        "seen_on,id,work_ct_per_kwh,areas,bonus_until,green,,\n01.12.26,A,\"8,242\",Wien|Tirol,2027-03,yes,,\n,,,\n"
    )]
    [InlineData("seen_on,id,work_ct_per_kwh,areas,bonus_until,green\n46357,a,8.242E+00,Wien|Tirol,46447,1")]
    public void A_list_is_read_as_people_save_it(string text)
    {
        var expected = new ListRow
        {
            Id = "a",
            SeenOn = new LocalDate(2026, 12, 1),
            WorkPrice = 8.242m,
            Areas = "Wien|Tirol",
            BonusUntil = new YearMonth(2027, 3),
            IsGreen = true,
        };

        Read(text).Sightings.Single().Row.Should().Be(expected);
    }

    [Theory]
    [InlineData("", "Empty", null)]
    [InlineData("month,value\n2026-01,3", "NotAMarketList", null)]
    [InlineData("id,seen_on\n", "NoOffers", null)]
    [InlineData("id,kind\na,fixed", "ColumnMissing", 1)]
    [InlineData("id,seen_on,id\na,2026-12-01,b", "ColumnTwice", 1)]
    [InlineData("id,seen_on\na,", "CellMissing", 2)]
    [InlineData("id,seen_on\na,01/02/2026", "UnclearDate", 2)]
    [InlineData("id,seen_on,kind\na,2026-12-01,cheap", "NotAChoice", 2)]
    [InlineData("id,seen_on\nown-contract,2026-12-01", "NotAnId", 2)]
    [InlineData("id,seen_on,work_ct_per_kwh\na,2026-12-01,8,5", "MoreCellsThanColumns", 2)]
    [InlineData("id;seen_on;work_ct_per_kwh\na;2026-12-01;12.Sep", "NotANumber", 2)]
    [InlineData("[{\"tarif_name\": ", "BrokenJson", 1)]
    [InlineData("{\"errCode\": 7, \"errDescription\": \"PLZ\"}", "CalculatorError", null)]
    [InlineData("{\"name\": 1}", "NotAMarketList", null)]
    public void A_file_that_cannot_be_read_names_cause_and_row(string text, string cause, int? row)
    {
        var reading = () => Read(text);

        var problem = reading.Should().Throw<UnreadableFileException>().Which.Problem;
        problem.Cause.ToString().Should().Be(cause);
        problem.Row.Should().Be(row);
    }

    [Fact]
    public void A_list_past_its_limits_is_refused()
    {
        var manyRows = () =>
            Read("id,seen_on\n" + string.Concat(Enumerable.Repeat("a,2026-12-01\n", MarketList.MostRows + 1)));
        var manyBytes = () => MarketListFile.BytesOf(new MemoryStream(new byte[MarketListFile.MaxBytes + 1]));

        manyRows.Should().Throw<UnreadableFileException>().Which.Problem.Cause.Should().Be(FileFault.ListTooLarge);
        manyBytes.Should().Throw<UnreadableFileException>().Which.Problem.Cause.Should().Be(FileFault.ListTooLarge);
    }

    [Fact]
    public void Windows_text_is_read_and_an_unknown_column_is_named()
    {
        var bytes = Encoding.Latin1.GetBytes("id;seen_on;product;preis\r\na;1.12.2026;Öko;9\r\n");

        var list = MarketListFile.Read(bytes, Frozen.Suppliers);

        list.Sightings.Single().Row.Product.Should().Be("Öko");
        list.IgnoredColumns.Should().Equal("preis");
    }
}
