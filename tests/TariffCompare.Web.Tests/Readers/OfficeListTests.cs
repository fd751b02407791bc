using System.Globalization;
using TariffCompare.Files.Customers;
using TariffCompare.Web.Shared.Language;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Tests.Readers;

/// <summary>Customer lists as offices keep them.</summary>
public class OfficeListTests
{
    [Theory]
    [InlineData("Sparte;PLZ;Verbrauch\n;;[m3]\nGas;4020;1400", "Verbrauch [m3]")]
    [InlineData("Sparte;PLZ;Verbrauch\n-;-;in MWh\nGas;4020;15", "Verbrauch in MWh")]
    [InlineData("Sparte;PLZ;Verbrauch (m³)\nGas;4020;1400", "Verbrauch (m³)")]
    [InlineData("PLZ;Gas m³;Strom kWh\n4020;1400;3500", "Gas m³")]
    [InlineData("Sparte;PLZ;kWh;Arbeitspreis netto\n;;kWh;€/kWh\nGas;4020;1400;0,1", "Arbeitspreis netto €/kWh")]
    [InlineData("Sparte;PLZ;kWh;baseFeeEurPerYear\n;;kWh;€/Monat\nGas;4020;1400;4", "baseFeeEurPerYear €/Monat")]
    public void A_column_in_another_unit_is_refused_by_name(string list, string named)
    {
        var refusal = FluentActions.Invoking(() => PricedList.Of(list)).Should().Throw<CustomerListException>().Which;

        refusal.Fault.Should().Be(ListFault.OtherUnit);
        refusal.Columns.Should().Be(named);
    }

    [Fact]
    public void A_row_in_cubic_metres_is_not_priced_and_the_others_are()
    {
        var list = PricedList.Of("Sparte;PLZ;Verbrauch;Einheit\nGas;4020;1400;m³\nGas;4020;15000;kWh");

        list.Customers.Select(customer => customer.Problem?.Fault).Should().Equal(CellFault.OtherUnit, null);
    }

    [Theory]
    [InlineData("x", "✓", false, CellDoubt.BlankMeansNo)]
    [InlineData("X", "nein", true, CellDoubt.BlankLeftOpen)]
    [InlineData("ja", "nein", true, null)]
    public void What_a_blank_means_follows_from_its_whole_column(
        string second,
        string third,
        bool meaning,
        object? doubt
    )
    {
        var list = PricedList.Of($"Sparte;PLZ;kWh;SEPA\nGas;4020;9000;\nGas;4020;9000;{second}\nGas;4020;9000;{third}");

        list.Customers[0].Comparison!.Request.DirectDebit.Should().Be(meaning);
        list.Customers[0].Warnings.SingleOrDefault()?.Doubt.Should().Be((CellDoubt?)doubt);
        list.Said.Contains("SEPA", StringComparison.Ordinal).Should().Be(doubt is not null);
    }

    [Theory]
    [InlineData("Vorname;Name", "Anna;Muster", "Anna Muster")]
    [InlineData("Familienname;Vorname", "Muster;Anna", "Anna Muster")]
    [InlineData("First name;Last name", "Anna;Muster", "Anna Muster")]
    [InlineData("Firma;Nachname", "Muster KG;", "Muster KG")]
    public void A_name_is_put_together(string headings, string cells, string name) =>
        PricedList.Of($"{headings};Sparte;PLZ;kWh\n{cells};Gas;4020;9000").Customers.Single().Name.Should().Be(name);

    [Fact]
    public void A_column_each_for_gas_and_electricity_gives_a_request_for_each_that_is_filled()
    {
        var list = PricedList.Of(
            "Kd.-Nr.;PLZ;Verbrauch Strom (kWh);Gasverbrauch;Lastprofil\n1;4020;3500;15000;Wohnung\n2;4020;2000;;\n3;4020;0;9000;"
        );

        var requests = list.Customers.Select(customer => customer.Comparison!.Request);
        requests
            .Select(request => $"{request.Commodity} {request.AnnualKwh} {request.Profile?.Id}")
            .Should()
            .Equal("Gas 15000 flat", "Electricity 3500 ", "Electricity 2000 ", "Gas 9000 ");
    }

    [Fact]
    public void A_start_that_could_be_two_days_is_told_apart_from_one_that_is_no_date()
    {
        var list = PricedList.Of(
            "Sparte;PLZ;kWh;Beginn\nGas;4020;9000;01/02/2027\nGas;4020;9000;bald\nGas;4020;9000;01/01/2027"
        );

        list.Customers.Select(customer => customer.Problem?.Fault)
            .Should()
            .Equal(CellFault.UnclearDay, CellFault.NotADay, null);
    }

    [Fact]
    public void One_price_is_not_used_for_two_commodities()
    {
        var list = PricedList.Of("PLZ;Gas;Strom;workPriceCtPerKwh;baseFeeEurPerYear\n4020;15000;3500;9;48");

        list.Customers.Select(customer => customer.Problem?.Fault)
            .Should()
            .AllBeEquivalentTo(CellFault.ForWhichCommodity);
    }

    [Theory]
    [InlineData("de-AT", Commodity.Gas)]
    [InlineData("de-AT", Commodity.Electricity)]
    [InlineData("en", Commodity.Gas)]
    [InlineData("en", Commodity.Electricity)]
    public void Every_word_of_the_desk_is_understood(string language, Commodity commodity)
    {
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(language);
        var data = FrozenFigures.Sheets.Data;
        var profiles = OptionChoices.Profiles(commodity);
        var packages = OptionChoices.Packages(commodity, data);

        profiles
            .Select(each => CellWords.ProfileOf(each.Label, commodity)?.Id)
            .Should()
            .Equal(profiles.Select(each => each.Value));
        packages
            .Select(each => CellWords.PackageOf(each.Label, commodity, data) ?? "")
            .Should()
            .Equal(packages.Select(each => each.Value));
    }

    [Fact]
    public void A_start_in_the_past_is_named_with_its_rows_and_column()
    {
        CultureInfo.CurrentUICulture = Languages.English;

        var list = PricedList.Of(
            "Sparte;PLZ;kWh;Vertragsbeginn\nGas;4020;9000;01.03.2026\nGas;4020;9000;01.12.2026\nGas;4020;9000;01.04.2026"
        );

        list.Said.Should().Contain("Row 2: Column “Vertragsbeginn”, “01.03.2026”").And.Contain("like it: 4.");
    }
}
