using System.Globalization;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Indices;

public class IndexFileTests
{
    private static readonly ImportedValue[] TwoMonths =
    [
        new(new(2026, 1), 34.5m, Basis.Published),
        new(new(2026, 2), 35.125m, Basis.Published),
    ];

    [Theory]
    [InlineData("2026-01,34.5\n2026-02,35.125")]
    [InlineData("02/2026;35,125\n01/2026;34,5")]
    [InlineData("01.2026;34,5\n02.2026;35,125")]
    [InlineData("Jänner 2026\t34,5\nFeber 2026\t35,125")]
    [InlineData("Jänner 2026: 34,5\r\n2026-02 35,125")]
    [InlineData(
        "CEGH, monatlich\nStand;01.03.2026\n\nWERT;MONAT\n34,5;Jän.26\n\n35,125;FEB.26\nMittelwert;34,8\nQuelle: CEGH"
    )]
    [InlineData("Monat;Wert\n01.01.2026;34,50 €/MWh\n01.02.2026;35,125 €/MWh")]
    [InlineData("Datum;Wert\n31.01.2026;34,5\n28.02.2026;35,125")]
    [InlineData("Monat;Wert\n46023;34,5\n46054;35,125")]
    [InlineData("Jahr;Monat;Wert;Veränderung in %\n2026;1;34,5;1\n2026;Februar;35,125;2")]
    [InlineData("Monat;EGIX;CEGH\n2026-01;1;34,5\n2026-02;2;35,125")]
    [InlineData("series,month,value\negix,2026-01,1\ncegh-month,2026-01,34.5\ncegh-month,2026-02,35.125")]
    [InlineData("2026-01;34,5\n2026-02;35,125\n2026-01;34,50")]
    public void Monthly_values_are_read_as_people_write_them(string text) =>
        IndexFile.ReadText(IndexSeries.CeghMonth, text).Values.Should().Equal(TwoMonths);

    [Fact]
    public void A_table_of_years_by_months_is_read_and_its_empty_month_reported()
    {
        var import = IndexFile.Read(
            IndexSeries.Vpi2020,
            Workbook(
                (
                    "VPI",
                    [
                        ["Jahr", "Jän", "Feb", "Mär", "Ø"],
                        [2026, 34.5, 35.125, null, 34.8],
                    ]
                )
            )
        );

        import.Values.Should().Equal(TwoMonths);
        import.IncompleteMonths.Should().Equal(new YearMonth(2026, 3));
    }

    [Fact]
    public void Prices_of_numbered_hours_give_the_months_mean()
    {
        var rows = Slots(new(2025, 3, 1), 31, 60)
            .Select(slot => $"{slot.Start.Date:R};{slot.Start.Hour + 1};{slot.Start.Day}");

        IndexFile
            .ReadText(IndexSeries.EpexAtBase, Lines("Liefertag;Stunde;Preis", rows))
            .Values.Should()
            .Equal(new ImportedValue(new(2025, 3), 16, Basis.Published));
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_of_the_series()
    {
        var file = Workbook(
            (
                "Hinweise",
                [
                    ["Bitte monatlich ergänzen"],
                ]
            ),
            (
                "CEGH",
                [
                    ["Monat", "Wert"],
                    [new DateTime(2026, 1, 1), 1],
                ]
            ),
            (
                "EGIX",
                [
                    ["Monat", "Wert"],
                    [new DateTime(2026, 1, 1), 34.5],
                    [new DateTime(2026, 2, 1), 35.125],
                ]
            )
        );

        IndexFile.Read(IndexSeries.Egix, file).Values.Should().Equal(TwoMonths);
    }

    [Fact]
    public void An_export_reads_back_with_its_basis_and_an_empty_month_is_reported()
    {
        var import = IndexFile.ReadText(
            IndexSeries.Egix,
            "month,value,basis\n2026-01,1,estimated\n2026-02,2,\n2026-03,,"
        );

        import.Values.Select(value => value.Basis).Should().Equal(Basis.Estimated, Basis.Published);
        import.IncompleteMonths.Should().Equal(new YearMonth(2026, 3));
    }

    [Theory]
    [InlineData("Monat;Wert\n2026-01;1\n\n2026-02;offen", "NotANumber", 4, "offen")]
    [InlineData("Monat;Wert\n2026-01;offen", "NotANumber", 2, "offen")]
    [InlineData("Monat;Wert\n2026-13;1\n2026-01;1", "NotADate", 2, "2026-13")]
    [InlineData("2026-01;1\nFebuar 2026;2\n2026-03;1", "NotADate", 2, "Febuar 2026")]
    [InlineData("2026-01;1\n;2", "NotADate", 2, "")]
    [InlineData("2026-01;1\n15.02.2026;2", "NotAMonth", 2, "2026-02-15")]
    [InlineData("2026-01;1\nJänner 2026;2", "TwoValues", 2, "2026-01")]
    [InlineData("2026-01;0", "ValueOutOfRange", 1, "0")]
    [InlineData("2026-01;100000,5", "ValueOutOfRange", 1, "100000,5")]
    [InlineData("1989-12;1", "DateOutOfRange", 1, "1989-12")]
    [InlineData("2026-01;34,5\n2026-02;1.234", "UnclearNumber", 2, "1.234")]
    [InlineData("02/03/2026;1\n04/05/2026;2", "UnclearDate", 1, "02/03/2026")]
    [InlineData("month,value\n2026-01,34,5", "SplitNumber", 2, "34,5")]
    [InlineData("2026-01;3,4 ct/kWh", "OtherUnit", 1, "3,4 ct/kWh")]
    [InlineData("month,value,basis\n2026-01,1,forecast", "UnknownBasis", 2, "forecast")]
    [InlineData("Monat;Preis (ct/kWh)\n2026-01;3,4", "OtherUnit", null, "Preis (ct/kWh)")]
    [InlineData("month,vpi-2020\n2026-01,130", "OtherSeries", null, "vpi-2020")]
    [InlineData("2026-01;1;2", "SeveralColumns", null, "B, C")]
    [InlineData("Monat;Wert\n2026-01;", "NoValues", null, null)]
    [InlineData("Monat;Wert", "NoDates", null, null)]
    public void A_refusal_names_cause_row_and_value(string text, string cause, int? row, string? value) =>
        (RefusalOf(() => IndexFile.ReadText(IndexSeries.Egix, text)) with { OtherRow = null })
            .Should()
            .Be(new FileProblem(Enum.Parse<FileFault>(cause), row, value));

    [Fact]
    public void Four_settlement_days_make_the_next_month()
    {
        // The 1st, 8th, 15th and 22nd of November 2026 are Sundays.
        var days = new DateInterval(new(2026, 11, 1), new(2026, 12, 10)).Where(TradingCalendar.IsTradingDay);
        var import = IndexFile.ReadText(
            IndexSeries.Cegh4Day,
            Lines("Tag;Preis", days.Select(day => $"{day:R};{day.Day}"))
        );

        import.Values.Should().Equal(new ImportedValue(new(2026, 12), (2 + 9 + 16 + 23) / 4m, Basis.Published));
        import.IncompleteMonths.Should().Equal(new YearMonth(2027, 1));
    }

    [Fact]
    public void Of_several_contracts_a_day_the_front_month_counts()
    {
        var rows = new[] { 1, 8, 15, 22 }.SelectMany(day =>
            new[] { $"{day}.10.2026;Nov 26;{day};500", $"{day}.10.2026;Dez 26;99;500" }
        );

        IndexFile
            .ReadText(IndexSeries.Cegh4Day, Lines("Handelstag;Lieferperiode;Settlement;Volumen", rows))
            .Values.Single()
            .Value.Should()
            .Be(11.5m);
    }

    [Fact]
    public void The_month_mean_takes_every_trading_day_and_no_other()
    {
        var rows = new YearMonth(2026, 4)
            .ToDateInterval()
            .Select(day => $"{day:R};{(day.Day == 1 ? 50 : TradingCalendar.IsTradingDay(day) ? 30 : 99)}")
            .ToList();

        IndexFile.ReadText(IndexSeries.CeghMonth, Lines("", rows)).Values.Single().Value.Should().Be(31);
        RefusalOf(() => IndexFile.ReadText(IndexSeries.CeghMonth, Lines("", rows.Skip(1))))
            .Should()
            .Be(new FileProblem(FileFault.NoCompleteMonth, Value: "2026-04-01"));
    }

    [Fact]
    public void Daily_prices_of_many_countries_are_read_by_the_Austrian_column()
    {
        var rows = new YearMonth(2026, 2)
            .ToDateInterval()
            .Select(day => $"{day:dd.MM.yyyy};{day.PlusDays(1):dd.MM.yyyy};1,00;-{day.Day},00;3,00");

        IndexFile
            .ReadText(
                IndexSeries.EpexAtBase,
                Lines("Datum von;Datum bis;DE/AT/LU [€/MWh];Österreich [€/MWh];Ungarn [€/MWh]", rows)
            )
            .Values.Single()
            .Value.Should()
            .Be(-14.5m);
    }

    [Theory]
    [InlineData(3, 60, "dd.MM.yyyy HH:mm", false)]
    [InlineData(10, 60, "dd.MM.yyyy;HH:mm", false)]
    [InlineData(10, 15, "yyyy-MM-ddTHH:mmzzz", false)]
    [InlineData(10, 15, "dd.MM.yyyy HH:mm", true)]
    [InlineData(3, 60, "MM/dd/yyyy h:mm tt", true)]
    public void Each_day_weighs_the_same_however_many_hours_it_has(
        int month,
        int minutes,
        string format,
        bool stampsEnd
    )
    {
        var rows = Slots(new(2025, month, 1), 32, minutes)
            .Select(slot => $"{(stampsEnd ? slot.End : slot.Start).As(format)};{slot.Start.Day * 100}");
        var import = IndexFile.ReadText(IndexSeries.EpexAtBase, Lines("", rows));

        import.Values.Should().Equal(new ImportedValue(new(2025, month), 1600, Basis.Published));
        import.IncompleteMonths.Should().Equal(new YearMonth(2025, month + 1));
    }

    [Fact]
    public void One_missing_hour_leaves_the_month_out()
    {
        var rows = Slots(new(2025, 1, 1), 59, 60)
            .Where((_, i) => i != 100)
            .Select(slot => string.Create(CultureInfo.InvariantCulture, $"{slot.Start.ToInstant()},5"));
        var import = IndexFile.ReadText(IndexSeries.EpexAtBase, Lines("time,price", rows));

        import.Values.Single().Month.Should().Be(new YearMonth(2025, 2));
        import.IncompleteMonths.Should().Equal(new YearMonth(2025, 1));
    }

    [Fact]
    public void The_mean_of_four_prices_keeps_its_decimals() =>
        IndexRules.MeanOfSettlementPrices([30.001m, 30m, 30m, 30m]).Should().Be(30.00025m);
}
