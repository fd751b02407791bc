using System.Globalization;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Meters;

public class MeterFileTests
{
    private const string TwoDays = "2025-01=24 2025-02=24";

    /// <summary>
    /// Each row is a quarter hour of 31 January and 1 February: <c>{0}</c> is its start and <c>{1}</c> its end.
    /// </summary>
    [Theory]
    [InlineData("Datum;kWh", "{0};0,25", TwoDays)]
    [InlineData("Datum;kWh", "{1};0,25", TwoDays)]
    [InlineData("Von;Bis;Leistung;Einheit", "{0};{1};1;KW", TwoDays)]
    [InlineData("Zeitraum;Verbrauch [Wh]", "{0} - {1};250", TwoDays)]
    [InlineData("Datum;Energie\n;kWh", "{0};0,25", TwoDays)]
    [InlineData("Datum;kW;kWh;Preis (ct/kWh);Blindenergie (kvarh)", "{0};9;0,25;20;7", TwoDays)]
    [InlineData("Anlagennummer;Beginn;Verbrauch", "12345678;{0};0,25", TwoDays)]
    [InlineData("Beginn;Verbrauch gesamt (kWh);Verbrauch HT (kWh);Verbrauch NT (kWh)", "{0};0,25;0,2;0,05", TwoDays)]
    [InlineData(
        "Beginn;Verbrauch Einheitstarif;Verbrauch Hochtarif;Verbrauch Niedertarif",
        "{0};0;0,2;0,05",
        TwoDays + " RegistersAdded"
    )]
    [InlineData(
        "Beginn;Restnetzbezug (kWh);Verbrauch (kWh);Eigendeckung (kWh)",
        "{0};0,2;0,25;0,05",
        TwoDays + " EnergyCommunity"
    )]
    [InlineData("Beginn;Restverbrauch (kWh)", "{0};0,25", TwoDays + " OnlyCommunityPart")]
    [InlineData("Beginn;Einspeisung (kWh);Bezug (kWh)", "{0};1;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData("Beginn;OBIS;Wert (kWh)", "{0};2.8.0;1\n{0};1.8.0;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData("Beginn;Haus (kWh);Garage (kWh)", "{0};0,25;1", TwoDays + " OtherSeriesLeftOut")]
    [InlineData("Beginn;Zählpunkt;kWh", "{0};AT001;0,25\n{0};AT002;1", TwoDays + " OtherSeriesLeftOut")]
    [InlineData("Beginn;kWh", "{0};0,25\n{0};0,25", TwoDays + " RepeatedRows")]
    [InlineData("Beginn;kWh", "{0};0,25\n{0};1", TwoDays + " Contradiction")]
    [InlineData("Beginn;Wert", "{0};0,25", TwoDays + " UnitAssumed")]
    [InlineData("Beginn;Leistung", "{0};1", TwoDays + " PowerAssumed")]
    [InlineData("Beginn;Lieferung (kWh)", "{0};0,25", TwoDays + " DirectionUnclear")]
    [InlineData("Beginn;kWh;Status", "{0};0,25;Wert wurde geschätzt", TwoDays + " EstimatedValues")]
    [InlineData("Beginn;Einspeiser [kWh]", "{0};0,25", "feed-in " + TwoDays)]
    [InlineData("Energierichtung;Erzeugung gemessen\nBeginn;31.01.2025\n\nDatum;kWh", "{0};0,25", "feed-in " + TwoDays)]
    [InlineData(
        "Kennzahl;Exportiere ab\n1-1:2.9.0 P.01;31.01.2025\nBeginn;Verbrauch (in kWh)",
        "{0};0,25",
        "feed-in " + TwoDays
    )]
    [InlineData("Firma;Muster Produktion GmbH\nKW 5\nBeginn;Verbrauch", "{0};0,25", TwoDays)]
    [InlineData("Beginn;Haus Max - AT0010000000 - Verbrauch [kWh]", "{0};0,25", TwoDays)]
    [InlineData("Beginn;Leistung (W)", "{0};1000", TwoDays)]
    [InlineData("Beginn;Wirkenergie -A [kWh]", "{0};0,25", "feed-in " + TwoDays)]
    [InlineData("Beginn;Wirkenergie A- [kWh];Wirkenergie A+ [kWh]", "{0};1;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData("Start;Energy to grid (kWh);Energy from grid (kWh)", "{0};1;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData("Start;export_kwh;import_kwh", "{0};1;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData(
        "Beginn;Verbrauch [kWh];Eigenverbrauch [kWh];Netzbezug [kWh];Einspeisung [kWh]",
        "{0};1;0,75;0,25;2",
        TwoDays + " FeedInLeftOut OtherSeriesLeftOut"
    )]
    [InlineData("Beginn;Ø Tagesverbrauch (kWh);Verbrauch (kWh)", "{0};9;0,25", TwoDays)]
    [InlineData(
        "Beginn;L1 (kWh);L2 (kWh);L3 (kWh);Summe (kWh)",
        "{0};0,1;0,1;0,05;0,25",
        TwoDays + " OtherSeriesLeftOut"
    )]
    [InlineData("Beginn;Durchschnittsleistung (kW)", "{0};1", TwoDays)]
    [InlineData("Beginn;Verbrauch (kWh)", "{0};0,25*", TwoDays + " EstimatedValues")]
    [InlineData(";Einspeisung;Verbrauch\nDatum;kWh;kWh", "{0};1;0,25", TwoDays + " FeedInLeftOut")]
    [InlineData("Verbrauch und Erzeugung\nDatum;kWh", "{0};0,25", TwoDays + " DirectionUnclear")]
    [InlineData("Zeitstempel;Zeitstempel String;kWh", "{1};{1};0,25", TwoDays)]
    [InlineData("Beginn;Tarif;kWh", "{0};HT;0,2\n{0};NT;0,05", TwoDays + " RegistersAdded")]
    [InlineData("Beginn;kWh", "{0};-0,25", "feed-in " + TwoDays + " AllNegative")]
    [InlineData("Beginn;kWh", "{0};0", "2025-01=0 2025-02=0 AllZero")]
    [InlineData("Beginn;kWh", "{0};250", "2025-01=24000 2025-02=24000 VeryHigh")]
    public void Columns_are_found_by_meaning(string heading, string row, string expected) =>
        Summary(
                Lines(
                    heading,
                    Slots(new(2025, 1, 31), 2)
                        .Select(slot =>
                            string.Format(CultureInfo.InvariantCulture, row, slot.Start.As(), slot.End.As())
                        )
                )
            )
            .Should()
            .Be(expected);

    [Theory]
    [InlineData("Monat;Verbrauch (kWh)\nJänner 2025;300\nFebruar 2025;250,5\nSumme;550,5", "2025-01=300 2025-02=250.5")]
    [InlineData(
        "Monat;Gasverbrauch (kWh)\n01.01.2025;2.600\n01.02.2025;950",
        "2025-01=2600 2025-02=950 ThousandsAssumed"
    )]
    [InlineData(
        "Monat;Verbrauch (kWh)\n2025-01;205.524\n2025-02;192.957",
        "2025-01=205.524 2025-02=192.957 DecimalsAssumed"
    )]
    [InlineData(
        "Von;Bis;m³;Brennwert (kWh/m³);kWh\n01.01.2025;31.01.2025;100;11,3;1130\n01.02.2025;28.02.2025;90;11,3;1017",
        "2025-01=1130 2025-02=1017"
    )]
    [InlineData("Von;Bis;kWh\n22.01.2025;10.02.2025;200", "2025-01=100 2025-02=100 SpreadOverMonths")]
    [InlineData("Gastag;kWh\n31.01.2025 06:00;80\n01.02.2025 06:00;70", "2025-01=80 2025-02=70")]
    [InlineData(
        "Von;Bis;kWh\n31.01.2025 06:00;01.02.2025 06:00;80\n01.02.2025 06:00;02.02.2025 06:00;70",
        "2025-01=80 2025-02=70"
    )]
    [InlineData(
        "Ende Ablesezeitraum;kWh\n2025-02-01T00:00+01:00;8\n2025-02-02T00:00+01:00;7",
        "2025-01=8 2025-02=7 EndAssumed"
    )]
    [InlineData(
        "Datum;Zählerstand (kWh)\n01.01.2025;1000\n01.02.2025;1300\n01.03.2025;1550",
        "2025-01=300 2025-02=250"
    )]
    [InlineData(
        "Datum;Zählerstand (kWh)\n01.01.2025;1000\n02.01.2025;1010\n03.01.2025;2\n04.01.2025;9",
        "2025-01=17 Gaps ReadingsFall"
    )]
    [InlineData(
        "Datum;Verbrauch (kWh)\n1.1.2025;9000\n2.1.2025;9010\n3.1.2025;9015\n4.1.2025;9030",
        "2025-01=30 ReadingsAssumed"
    )]
    [InlineData(
        "Datum;kWh\n1.1.2025;5\n2.1.2025;-\n3.1.2025;Fehler\n4.1.2025;-2\n5.1.2025;5",
        "2025-01=10 Gaps UnreadableValues NegativeValues"
    )]
    [InlineData("Datum;kWh;Status\n1.1.2025;5;VAL\n2.1.2025;;VAL\n3.1.2025;5;VAL", "2025-01=10")]
    [InlineData("Datum;kWh;Ersatzwert\n1.1.2025;5;\n2.1.2025;;4,5\n3.1.2025;5;", "2025-01=14.5 EstimatedValues")]
    [InlineData("Datum;kWh\n1.1.2025;5\n2.1.2025;9999\n3.1.2025;6", "2025-01=10010 Spikes")]
    [InlineData("Datum;kWh\n1.1.2025 10:15;1\n1.1.2025 10:30;1", "2025-01=2 StartAssumed")]
    [InlineData("Beginn;kWh\n30.3.2025 01:00;1\n30.3.2025 02:00;1\n30.3.2025 03:00;1", "2025-03=3 NoClockChange")]
    [InlineData("Beginn;kWh\n26.10.2025 01:00;1\n26.10.2025 02:00;2\n26.10.2025 03:00;1", "2025-10=4")]
    [InlineData("Beginn (UTC);kWh\n2025-01-31 22:00;1\n2025-01-31 23:00;2", "2025-01=1 2025-02=2")]
    [InlineData("Datum;kWh\n30.1.2025;1\n31.1.2025;2\nDatum;kWh\n1.2.2025;3\n2.2.2025;4", "2025-01=3 2025-02=7")]
    public void Days_months_and_readings_are_read_with_what_is_doubtful(string text, string expected) =>
        Summary(text).Should().Be(expected);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_daily_table_beside_the_quarter_hours_is_not_counted_again(bool daysFirst)
    {
        string[] days = ["31.01.2025 00:00:00;31.01.2025 23:59:59;24", "01.02.2025 00:00:00;01.02.2025 23:59:59;24"];
        var rows = Slots(new(2025, 1, 31), 2)
            .Select(
                (slot, i) =>
                    (
                        Day: days.ElementAtOrDefault(i) ?? ";;",
                        Quarter: $"{slot.Start.As()};{slot.End.PlusSeconds(-1).As("dd.MM.yyyy HH:mm:ss")};0,25"
                    )
            );

        Summary(
                Lines(
                    "kWh;;;kWh;;\nDATE_FROM;DATE_TO;VALUE;DATE_FROM;DATE_TO;VALUE",
                    rows.Select(row => daysFirst ? $"{row.Day};{row.Quarter}" : $"{row.Quarter};{row.Day}")
                )
            )
            .Should()
            .Be(TwoDays);
    }

    [Fact]
    public void Daily_rows_count_only_where_there_are_no_quarter_hours()
    {
        var rows = Slots(new(2025, 1, 31), 1).Select(slot => $"{slot.Start.As()};{slot.End.As()};0,25");

        Summary(
                Lines(
                    "BeginDate;EndDate;kWh\n31.01.2025 00:00;01.02.2025 00:00;24\n01.02.2025 00:00;02.02.2025 00:00;24",
                    rows
                )
            )
            .Should()
            .Be(TwoDays);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_column_for_each_hour_is_read_like_rows(int firstHour)
    {
        var ones = string.Concat(Enumerable.Repeat(";1", 24));

        Summary(
                $"Verbrauch in kWh\nTag;{string.Join(';', Enumerable.Range(firstHour, 24).Select(hour => $"{hour:00}:00"))}\n31.01.2025{ones}\n01.02.2025{ones}"
            )
            .Should()
            .Be(TwoDays);
    }

    [Theory]
    [InlineData("00:00")]
    [InlineData("24:00")]
    public void A_day_may_end_under_its_own_date(string midnight) =>
        Summary(
                Lines(
                    "Datum;Zeit;kWh",
                    Slots(new(2025, 1, 31), 2)
                        .Select(slot => $"{slot.Start.Date:R};{slot.End.As("HH:mm").Replace("00:00", midnight)};0,25")
                )
            )
            .Should()
            .Be(TwoDays);

    [Theory]
    [InlineData("2025-01-31", 1, true, TwoDays)]
    [InlineData("2025-01-31", 0, true, TwoDays)]
    [InlineData("2024-03-31", 1, true, "2024-03=23 2024-04=24")]
    [InlineData("2024-03-31", 1, false, "2024-03=23 2024-04=24")]
    [InlineData("2021-10-31", 1, true, "2021-10=25 2021-11=24")]
    [InlineData("2021-10-31", 0, false, "2021-10=25 2021-11=24")]
    public void Hours_may_be_numbered_as_they_pass_or_by_the_wall_clock(
        string day,
        int first,
        bool asTheyPass,
        string summary
    )
    {
        int Number(ZonedDateTime start) =>
            first + (asTheyPass ? (int)(start - Vienna.AtStartOfDay(start.Date)).TotalHours : start.Hour);
        var slots = Slots(LocalDate.FromDateOnly(DateOnly.Parse(day, CultureInfo.InvariantCulture)), 2, 60);

        Summary(Lines("Datum;Stunde;kWh", slots.Select(slot => $"{slot.Start.Date:R};{Number(slot.Start)};1")))
            .Should()
            .Be(summary);
    }

    [Theory]
    [InlineData(
        "Verbrauch in kWh\nJahr;Jän;Feb;Mär;Summe\n2024;;;300;300\n2025;310;280;250;840\n2026;;;;",
        "2024-03=300 2025-01=310 2025-02=280 2025-03=250 Gaps"
    )]
    [InlineData(
        ";Nov 2024;Dez 2024;Jän 2025\nKosten (€);50;60;70\nVerbrauch (kWh);280;300;310",
        "2024-11=280 2024-12=300 2025-01=310"
    )]
    [InlineData(
        "Art;Jahr;Jänner;Februar;März\nEinspeisung kWh;2025;5;6;7\nBezug kWh;2025;310;280;250",
        "2025-01=310 2025-02=280 2025-03=250 FeedInLeftOut"
    )]
    [InlineData("Jahr,Mar,Feb,Jan\n2025.0,250,280,310", "2025-01=310 2025-02=280 2025-03=250 UnitAssumed")]
    public void Months_may_be_columns(string text, string summary) => Summary(text).Should().Be(summary);

    [Theory]
    [InlineData("Tag;Jän 2025;Feb 2025;Mär 2025\n1;10;9;8\n2;11;9;7")]
    [InlineData("Jän;Feb;Mär\n310;280;250")]
    public void Months_as_columns_are_refused_if_the_rows_are_days_or_have_no_year(string text) =>
        RefusalOf(() => Summary(text))
            .Cause.Should()
            .BeOneOf(FileFault.NoDates, FileFault.NoValues, FileFault.NotADate);

    [Fact]
    public void Rows_that_an_unknown_column_tells_apart_are_not_taken_for_days() =>
        RefusalOf(() =>
            Summary(
                Lines(
                    "Datum;Nr;kWh",
                    Slots(new(2025, 1, 31), 2, 60).Select(slot => $"{slot.Start.Date:R};{slot.Start.Hour + 1};1")
                )
            )
        )
            .Cause.Should()
            .Be(FileFault.UnclearInterval);

    [Fact]
    public void A_switch_from_days_to_quarter_hours_leaves_no_gap() =>
        Summary(
                Lines(
                    "Datum;kWh\n30.01.2025 00:00;12\n31.01.2025 00:00;12",
                    Slots(new(2025, 2, 1), 1).Select(slot => $"{slot.Start.As()};0,25")
                )
            )
            .Should()
            .Be(TwoDays);

    [Fact]
    public void Values_that_follow_the_sun_are_suspected_of_being_feed_in() =>
        Summary(
                Lines(
                    "Datum;kWh",
                    Slots(new(2025, 6, 1), 2, 60)
                        .Select(slot => $"{slot.Start.As()};{(slot.Start.Hour is > 7 and < 18 ? 2 : 0)}")
                )
            )
            .Should()
            .Be("2025-06=40 LooksLikeFeedIn");

    [Fact]
    public void Period_coverage_and_gaps_tell_what_was_measured()
    {
        var export = MeterFile.Read(
            Text(
                Lines(
                    "Datum;kWh",
                    new DateInterval(new(2025, 1, 1), new(2025, 2, 8)).Select(day =>
                        $"{day:R};{(day == new LocalDate(2025, 2, 3) ? "" : "1")}"
                    )
                )
            )
        );

        export.Period.Should().Equal(new DateInterval(new(2025, 1, 1), new(2025, 2, 8)));
        export.Months.Should().Equal(new MeteredMonth(new(2025, 1), 31, 1), new MeteredMonth(new(2025, 2), 7, 0.25m));
        export.Warnings.Should().Equal(new MeterWarning(MeterDoubt.Gaps, 24, Day: new(2025, 2, 3)));
    }

    [Theory]
    [InlineData("Datum;Verbrauch (m³)\n1.1.2025;5\n2.1.2025;6", "CubicMetres", null)]
    [InlineData("Datum;Preis\n1.1.2025;5\n2.1.2025;6", "NoEnergyColumn", null)]
    [InlineData("Datum;kWh\n5.1.2025;5\n17.3.2025;6", "UnclearInterval", null)]
    [InlineData("Datum;kWh\n1.1.2025;5\n32.1.2025;6", "NotADate", 3)]
    [InlineData("Verbrauch 2025\nMonat;kWh\nNovember;5\nDezember;6\nJänner;7", "NotADate", 5)]
    [InlineData("Datum;kWh\n1.1.2024;3500\n1.1.2025;3600", "UnclearInterval", null)]
    [InlineData("Datum;kWh\n1.1.2025;900\n1.4.2025;800\n1.7.2025;700", "UnclearInterval", null)]
    [InlineData("Datum,kWh\n1.1.2025,5,5\n2.1.2025,6,1", "SplitNumber", 2)]
    public void What_cannot_be_told_is_refused(string text, string cause, int? row) =>
        (RefusalOf(() => MeterFile.Read(Text(text))) with { Value = null })
            .Should()
            .Be(new FileProblem(Enum.Parse<FileFault>(cause), row));

    [Theory]
    [InlineData("Verbrauch 2025\nMonat;kWh\nJänner;310\nFebruar;280\nSumme;590", "2025-01=310 2025-02=280")]
    [InlineData("Zeitstempel Beginn;kWh\n202501312330;1\n202501312345;2\n20250201000000;4", "2025-01=3 2025-02=4")]
    [InlineData(
        "Datum;Beginn;kWh\n26.10.2025;00:00;1\n26.10.2025;01:00;1\n26.10.2025;02:00A;1\n26.10.2025;02:00B;2\n26.10.2025;03:00;1",
        "2025-10=6"
    )]
    [InlineData(
        "Datum;Zählerstand;Verbrauch kWh\n1.1.2025;1000;\n1.2.2025;1300;300\n1.3.2025;1550;250",
        "2025-01=300 2025-02=250 EndAssumed"
    )]
    [InlineData(
        "Datum;Zählerstand;Verbrauch kWh\n12.1.2025;1000;\n22.1.2025;1100;100\n11.2.2025;1300;200",
        "2025-01=200 2025-02=100 EndAssumed SpreadOverMonths"
    )]
    public void Rarer_spellings_of_time_are_read(string text, string summary) => Summary(text).Should().Be(summary);

    [Theory]
    [InlineData("Datum;Normvolumen (Nm³);Verbrauch (m³)\n1.1.2025;4,5;5\n2.1.2025;5,5;6", true, 11)]
    [InlineData("Datum;Zählerstand (m³)\n1.1.2025;4200\n2.1.2025;4205\n3.1.2025;4211", true, 11)]
    [InlineData("Datum;Verbrauch (m³);Energie (kWh)\n1.1.2025;5;52\n2.1.2025;6;63", false, 115)]
    public void Cubic_metres_are_read_on_request_where_there_are_no_kwh(string text, bool isInCubicMetres, int total) =>
        MeterFile
            .Read(Text(text), takesCubicMetres: true)
            .Should()
            .Match<MeterExport>(export => export.IsInCubicMetres == isInCubicMetres && export.TotalKwh == total);

    [Fact]
    public void Standard_cubic_metres_are_never_taken_for_the_meters() =>
        RefusalOf(() => MeterFile.Read(Text("Datum;Verbrauch (Nm³)\n1.1.2025;5\n2.1.2025;6"), takesCubicMetres: true))
            .Cause.Should()
            .Be(FileFault.CubicMetres);

    private static string Summary(string text)
    {
        var export = MeterFile.Read(Text(text));
        var months = export.Months.Select(month =>
            string.Create(CultureInfo.InvariantCulture, $"{month.Month:uuuu-MM}={month.Kwh:0.###}")
        );
        return (export.Direction == MeterDirection.FeedIn ? "feed-in " : "")
            + string.Join(' ', months.Concat(export.Warnings.Select(warning => warning.Kind.ToString())));
    }
}
