using TariffCompare.Engine.Tariffs;
using TariffCompare.Web.Admin.Catalogue;

namespace TariffCompare.Web.Tests.Admin;

public class TariffChangesTests
{
    private static readonly Tariff Frozen = FrozenFigures.Sheets.Data.FindTariff("avia-erdgas-floater")! with
    {
        Name = "Tarif",
    };

    [Fact]
    public void A_new_sheet_shows_only_what_it_changes_in_the_words_of_the_form()
    {
        var sheet = Frozen.Sheets[0];
        var next = sheet with
        {
            ValidFrom = new(2027, 1, 1),
            BaseFee = sheet.BaseFee with { Amount = 48, Per = FeeInterval.Year },
        };

        Rows(Frozen, Frozen with { Sheets = [sheet, next] })
            .Should()
            .Equal(
                "Tarif, Preisblatt ab 01.01.2027|||angelegt",
                "Tarif, Preisblatt ab 01.01.2027|Grundpreis › Grundpreis netto|3,5 €|48 €",
                "Tarif, Preisblatt ab 01.01.2027|Grundpreis › Fällig|pro Monat|pro Jahr"
            );
    }

    [Fact]
    public void Removing_an_earlier_sheet_changes_nothing_of_the_later_one()
    {
        var both = Frozen with { Sheets = [Frozen.Sheets[0] with { ValidFrom = new(2020, 1, 1) }, Frozen.Sheets[0]] };

        Rows(both, Frozen).Should().Equal("Tarif, Preisblatt ab 01.01.2020|||gelöscht");
    }

    private static List<string> Rows(Tariff old, Tariff now) =>
        Web.Sales.Letters.LetterLanguage.In(english: false, () =>
            new TariffChanges(FrozenFigures.Sheets.Data)
                .Between(old, now)
                .Select(row => $"{row.Subject}|{row.Field}|{row.Old}|{row.New}".Replace('\u00a0', ' '))
                .ToList()
        );
}
