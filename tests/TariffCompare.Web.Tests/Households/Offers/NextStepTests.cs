using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Web.Households.Offers;
using TariffCompare.Web.Shared;

namespace TariffCompare.Web.Tests.Households.Offers;

public class NextStepTests
{
    private static readonly ReferenceData Data = FrozenFigures.Market.Data;
    private static readonly Tariff Guaranteed = Data.FindTariff("gas-disk-energy-gas")!;
    private static readonly LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("https://example.org/gas", "0732 1", "https://example.org/gas")]
    [InlineData("www.example.org/gas", null, "https://www.example.org/gas")]
    [InlineData("javascript:alert(1)", "0316 8057-1857", "tel:031680571857")]
    [InlineData("ftp://example.org", "auf Anfrage", Links.Regulator)]
    [InlineData(null, null, Links.Regulator)]
    public void The_button_leads_to_a_web_address_or_a_phone_or_the_regulator(string? site, string? phone, string to)
    {
        var supplier = new Contact
        {
            Name = "Gaswerk",
            Website = site,
            Phone = phone,
        };

        SupplierLink.For(Guaranteed with { Supplier = supplier }).Address.Should().Be(to);
    }

    [Fact]
    public void A_bonus_and_a_guarantee_each_get_a_reminder_six_weeks_before_their_end()
    {
        var bonus = new SwitchingBonus { Percent = 10, Until = new YearMonth(2027, 6) };

        RemindersFor(Guaranteed with { Sheets = [Guaranteed.Sheets[0] with { Bonus = bonus }] })
            .Should()
            .Equal(
                new Reminder(new LocalDate(2027, 5, 20), "Der Rabatt endet am 30.06.2027."),
                new Reminder(new LocalDate(2027, 11, 20), "Die Preisgarantie endet am 31.12.2027.")
            );
    }

    [Fact]
    public void Without_either_the_reminder_comes_before_the_first_year_ends() =>
        RemindersFor(Data.FindTariff("gas-go-green-energy-gas-flex-online")!)
            .Should()
            .Equal(new Reminder(new LocalDate(2027, 11, 20), "Das erste Vertragsjahr endet am 31.12.2027."));

    private static IReadOnlyList<Reminder> RemindersFor(Tariff tariff)
    {
        var request = new ComparisonRequest
        {
            Commodity = Commodity.Gas,
            Postcode = "4020",
            AnnualKwh = 15_000,
            Start = new LocalDate(2027, 1, 1),
        };
        return Reminder.AllFor(OfferDetail.Of(request, tariff.Id, Data with { Tariffs = [tariff] })!.Offer, Today);
    }
}
