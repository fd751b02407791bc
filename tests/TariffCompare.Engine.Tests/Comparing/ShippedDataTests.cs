using TariffCompare.Engine.Exploring;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Figures;

namespace TariffCompare.Engine.Tests.Comparing;

/// <summary>Sweeps over whatever <c>data</c> holds. They name no figure, so that new ones break none.</summary>
public class ShippedDataTests
{
    private static readonly ShippedFigures Shipped = new(FigureFiles.BuiltIn());
    private static readonly FigureSet Figures = Shipped.Read();
    private static readonly ReferenceData Data = Figures.ToReferenceData();

    [Fact]
    public void Every_tariff_has_its_own_id_and_can_be_priced_from_its_newest_sheet()
    {
        Data.Tariffs.Select(tariff => tariff.Id).Should().NotBeEmpty().And.OnlyHaveUniqueItems();
        foreach (var tariff in Data.Tariffs)
        {
            var cost = new TypicalHome(tariff.Commodity, tariff.Sheets[^1].ValidFrom.PlusMonths(1), Data).CostOf(
                tariff
            );

            (cost?.EnergyNet).Should().BePositive("{0} must be priced", tariff.Id);
        }
    }

    [Fact]
    public void Every_listed_offer_would_pass_an_import() =>
        ListedTariffs
            .RowsOf(Data.Tariffs)
            .Select(row => RowFaults.Of(row, Data))
            .Should()
            .OnlyContain(fault => fault == null);

    [Fact]
    public void Every_link_leads_to_a_tariff() =>
        Figures.OfferLinks.Select(link => link.TariffId).Should().BeSubsetOf(Data.Tariffs.Select(tariff => tariff.Id));

    [Fact]
    public void No_series_has_a_gap_a_month_twice_or_an_impossible_value()
    {
        foreach (var values in Figures.IndexValues.GroupBy(value => value.Series))
        {
            var months = values.Select(value => value.Month.Ordinal()).Order().ToList();

            values.Should().OnlyContain(value => values.Key.Accepts(value.Value));
            months.Should().OnlyHaveUniqueItems();
            if (values.Key != IndexSeries.GrazKlassik)
            {
                months.Should().HaveCount(months[^1] - months[0] + 1, "{0} must have no gap", values.Key);
            }
        }
    }

    [Fact]
    public void Every_area_of_every_postcode_has_network_charges()
    {
        foreach (var commodity in Enum.GetValues<Commodity>())
        {
            var areas = Figures.Postcodes.SelectMany(range => range.AreasFor(commodity));

            areas.Should().NotBeEmpty().And.BeSubsetOf(Data.Charges.AreasOf(commodity));
        }
    }
}
