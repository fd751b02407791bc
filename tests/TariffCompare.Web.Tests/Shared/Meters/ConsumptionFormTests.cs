using System.Globalization;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Language;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Tests.Shared.Meters;

public class ConsumptionFormTests
{
    private static readonly ReferenceData Data = FrozenFigures.Sheets.Data;
    private static readonly NodaTime.LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("2.600\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12")]
    [InlineData("2600 2 3 4 5 6 7 8 9 10 11 12")]
    [InlineData("2600, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12")]
    [InlineData("2600,2,3,4,5,6,7,8,9,10,11,12")]
    [InlineData("kWh\r\n2 600\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12\r\n")]
    [InlineData("Jän\tFeb\tMär\tApr\tMai\tJun\tJul\tAug\tSep\tOkt\tNov\tDez\n2600\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12")]
    [InlineData(
        "Jänner 2600\nFeber 2\nMärz 3\nApril 4\nMai 5\nJuni 6\nJuli 7\nAugust 8\nSeptember 9\nOktober 10\nNovember 11\nDezember 12 kWh"
    )]
    public void Twelve_figures_run_from_January(string text)
    {
        var request = Read(FormWith(ConsumptionForm.Months, text))!;

        request.AnnualKwh.Should().Be(2_677);
        request
            .MeasuredMonths!.OrderBy(month => month.Month.Month)
            .Select(month => month.Kwh)
            .Should()
            .Equal(2600, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    }

    [Theory]
    [InlineData("01/2026: 1.200,5\n02/2026: 300")]
    [InlineData("Monat;Verbrauch [kWh]\nFebruar 2026;300\nJänner 2026;1200,5\nSumme;1500,5")]
    [InlineData("2026-01,1200.5\n\n2026-02,300")]
    [InlineData("Jän.26\t1 200,5 kWh\nFeb 26\t300 kWh")]
    [InlineData("\"31.01.2026\";\"1200,5\"\n\"28.02.2026\";\"300\"")]
    public void Months_are_read_as_people_write_them(string text) =>
        Read(FormWith(ConsumptionForm.Months, text))!
            .MeasuredMonths.Should()
            .Equal(new MeasuredMonth(new(2026, 1), 1200.5m), new MeasuredMonth(new(2026, 2), 300));

    [Theory]
    [InlineData("de-AT", "en")]
    [InlineData("en", "de-AT")]
    public void A_files_months_survive_a_link_into_the_other_language(string written, string read)
    {
        MeasuredMonth[] months = [new(new(2026, 1), 1.234m, 0.1234m), new(new(2026, 2), 1_234)];
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(written);
        var link = FormWith(ConsumptionForm.Months, TypedMonths.Write(months)).LinkTo("http://example.org/");
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(read);

        Read(Form.FromUrl(link))!.MeasuredMonths.Should().Equal(months);
    }

    [Theory]
    [InlineData(ConsumptionForm.Months, "1\n2\n3", "exactly twelve")]
    [InlineData(ConsumptionForm.Months, "01/2026 5\nMai 2026", "Line 2")]
    [InlineData(ConsumptionForm.Months, "01/2026 5\nJän 26 6", "already")]
    [InlineData(ConsumptionForm.Months, "01/2026\t300\t120", "only one figure")]
    [InlineData(ConsumptionForm.Months, "01/2026 2,600", "two ways")]
    [InlineData(ConsumptionForm.Months, "01/2026 -5", "Line 1")]
    [InlineData(ConsumptionForm.Months, "01/2027 5", "Line 1")]
    [InlineData(ConsumptionForm.Months, "01/2026 5 (0 %)", "Line 1")]
    [InlineData(ConsumptionForm.Months, "01/2026 5 m³", "unit")]
    [InlineData(ConsumptionForm.Months, "Monat;Verbrauch m3\n01/2026;5", "unit")]
    [InlineData(ConsumptionForm.Readings, "1.1.2026 500", "at least two")]
    [InlineData(ConsumptionForm.Readings, "1.1.2026 500\n1.6.2026 400", "lower than")]
    [InlineData(ConsumptionForm.Readings, "1.1.2026 500\n31.6.2026 600", "Line 2")]
    [InlineData(ConsumptionForm.To, "", "fill")]
    [InlineData(ConsumptionForm.To, "31.12.2025", "1\u00a0Jan\u00a02026")]
    public void A_wrong_entry_names_its_cause_and_stays(string field, string text, string cause)
    {
        CultureInfo.CurrentUICulture = Languages.English;
        var form =
            field == ConsumptionForm.To
                ? FormWith(ConsumptionForm.Amount, "900", ConsumptionForm.From, "1.1.2026", field, text)
                : FormWith(field, text);

        Read(form).Should().BeNull();
        form.Errors[field].Should().Contain(cause);
        form[field].Should().Be(text);
    }

    [Theory]
    [InlineData(ConsumptionForm.Readings, "15.3.2026: 13.610\n15. März 2025 12.610", "10,4", 10_400, false)]
    [InlineData(ConsumptionForm.Amount, "1.000 m³", "10.412", 10_412, false)]
    [InlineData(ConsumptionForm.Amount, "1000", "", 11_300, true)]
    public void Cubic_metres_take_the_bills_factor_or_are_marked_as_rough(
        string field,
        string text,
        string factor,
        int kwh,
        bool isRough
    )
    {
        var form = FormWith(field, text, UsageUnit.Field, "m3", UsageUnit.FactorField, factor);

        (Read(form)!.AnnualKwh, ConsumptionForm.Apply(form, Today, Data)!.IsRough).Should().Be((kwh, isRough));
    }

    [Fact]
    public void A_bill_until_a_month_includes_that_month() =>
        Read(
            FormWith(
                ConsumptionForm.Amount,
                "590",
                ConsumptionForm.From,
                "01/2026",
                ConsumptionForm.To,
                "02/2026",
                "profile",
                "even"
            )
        )!
            .AnnualKwh.Should()
            .Be(3_650);

    [Fact]
    public void A_yearly_figure_typed_over_the_measured_one_stands_until_the_measurements_change()
    {
        var form = FormWith(ConsumptionForm.Amount, "9000");
        Read(form);

        form["annualKwh"] = "12000";
        Read(form)!.AnnualKwh.Should().Be(12_000);
        form[ConsumptionForm.Amount] = "9500";
        Read(form)!.AnnualKwh.Should().Be(9_500);
    }

    [Theory]
    [InlineData("gas", "", "1.400", true)]
    [InlineData("gas", "", "3000", false)]
    [InlineData("gas", "even", "1400", false)]
    [InlineData("electricity", "", "1400", false)]
    public void Only_too_little_gas_for_heating_looks_like_cubic_metres(
        string commodity,
        string profile,
        string kwh,
        bool hints
    ) =>
        UsageUnit
            .LikelyCubicMetres(FormWith("commodity", commodity, "profile", profile, "annualKwh", kwh))
            .HasValue.Should()
            .Be(hints);

    private static Form FormWith(params string[] namesAndTexts)
    {
        var form = Form.Of(namesAndTexts.Chunk(2).Select(field => KeyValuePair.Create(field[0], field[1])));
        RequestForm.SuggestDefaults(form);
        return form;
    }

    private static ComparisonRequest? Read(Form form) =>
        RequestForm.Read(form, ConsumptionForm.Apply(form, Today, Data)?.Year, Today, Data);
}
