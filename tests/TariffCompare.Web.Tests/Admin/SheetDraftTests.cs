using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Catalogue;
using TariffCompare.Web.Admin.Catalogue;

namespace TariffCompare.Web.Tests.Admin;

public class SheetDraftTests
{
    private const string Fixed = "electricity-auri-one";
    private const string Implied = "electricity-aae-naturstrom-float";
    private const string WorkPrice = "sheet.pricing.workPrice";

    private static readonly LocalDate Today = new(2026, 12, 21);

    private static ReferenceData Data => FrozenFigures.Market.Data;

    [Fact]
    public void A_new_price_is_a_new_sheet_and_every_other_column_of_every_listed_offer_stays()
    {
        foreach (var stored in Data.Tariffs.Where(tariff => tariff.Listing is not null))
        {
            var row = ListedTariffs.RowOf(stored);
            var draft = SeenToday(stored.Id);
            draft.Form["sheet.bonus.euros"] = "12,34";

            var wanted = draft.Read()!;

            wanted.Sheets.Select(sheet => sheet.ValidFrom).Should().Equal(stored.Sheets[0].ValidFrom, Today);
            ListedTariffs.RowOf(wanted).Should().Be(row with { BonusEuros = 12.34m, SeenOn = Today, Source = "admin" });
        }
    }

    [Fact]
    public void The_same_price_in_other_digits_only_renews_the_date()
    {
        var wanted = SeenToday(Fixed, WorkPrice, "21.5500").Read();

        wanted.Should().BeEquivalentTo(Data.FindTariff(Fixed)! with { ConfirmedOn = Today });
    }

    [Fact]
    public void A_second_price_on_one_day_corrects_the_first()
    {
        var first = SeenToday(Fixed, WorkPrice, "22").Read()!;
        var draft = new SheetDraft(Data with { Tariffs = [first] }, Fixed, editedDay: null, isSeenToday: true, Today);
        draft.Form[WorkPrice] = "23";

        draft.Read()!.Sheets.Select(sheet => ((HeldPrice)sheet.Pricing).WorkPrice).Should().Equal(21.55m, 23);
    }

    [Fact]
    public void The_markup_of_an_implied_formula_follows_the_seen_price()
    {
        var wanted = SeenToday(Implied, "sheet.pricing.seenPrice", "28,5").Read()!;

        CatalogueEntry.Of(wanted, Data, Today).WorkPrice!.Value.WorkPrice.Should().Be(28.5m);
    }

    [Theory]
    [InlineData("sheet.validFrom", "22.12.2026")]
    [InlineData("sheet.validFrom", "20.11.2026")]
    [InlineData("sheet.baseFee.withOneOption", "10")]
    [InlineData("sheet.pricing.kind", "capped")]
    public void What_a_market_list_cannot_hold_is_refused_at_its_field(string field, string text)
    {
        var draft = SeenToday(Fixed, field, text);

        draft.Read().Should().BeNull();
        draft.Form.Errors.Keys.Should().Equal(field);
    }

    [Theory]
    [InlineData(Fixed, WorkPrice, "22,9", false)]
    [InlineData(Fixed, WorkPrice, "2,29", true)]
    [InlineData(Fixed, WorkPrice, "12", true)]
    [InlineData(Fixed, WorkPrice, "129", true)]
    [InlineData(Fixed, "sheet.baseFee.amount", "55", false)]
    [InlineData(Fixed, "sheet.baseFee.amount", "4,16", true)]
    [InlineData(Fixed, "sheet.baseFee.per", "month", true)]
    [InlineData(Fixed, "sheet.bonus.percent", "95", true)]
    [InlineData(Implied, "sheet.pricing.seenPrice", "28,5", false)]
    [InlineData(Implied, "sheet.pricing.seenPrice", "12,85", true)]
    [InlineData("avia-erdgas-floater", "sheet.pricing.markup", "1,55", false)]
    [InlineData("avia-erdgas-floater", "sheet.pricing.markup", "15,5", true)]
    public void A_likely_slip_needs_a_second_yes(string id, string field, string text, bool isDoubted)
    {
        var draft = SeenToday(id, field, text);

        var proposal = new TariffProposal(draft.Stored, draft.Read()!, Today, Data, Today);

        proposal.Doubts.Any().Should().Be(isDoubted);
    }

    private static SheetDraft SeenToday(string id) => new(Data, id, editedDay: null, isSeenToday: true, Today);

    private static SheetDraft SeenToday(string id, string field, string text)
    {
        var draft = SeenToday(id);
        draft.Form[field] = text;
        draft.Follow(field);
        return draft;
    }
}
