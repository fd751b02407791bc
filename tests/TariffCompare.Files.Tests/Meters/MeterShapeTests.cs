using System.Globalization;
using CsCheck;
using TariffCompare.Files.Meters;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Meters;

/// <summary>One known load reads back at any resolution, as use or as readings, whatever stands beside it.</summary>
public class MeterShapeTests
{
    private static readonly LocalDate FirstDay = new(2025, 9, 1);
    private static readonly string[] Neighbours =
    [
        "",
        "Einspeisung [kWh]",
        "PV Erzeugung [kWh]",
        "Kosten [€]",
        "Temperatur °C",
    ];

    private static readonly List<Interval> Load =
    [
        .. Slots(FirstDay, days: 122, minutes: 60)
            .Zip(Gen.Int[50, 900].Draw(3_000), (slot, wh) => new Interval(slot.Start, slot.End, wh / 1000m)),
    ];

    private enum Step
    {
        Hour,
        Day,
        Month,
    }

    private enum Values
    {
        Use,
        Readings,
        ReadingsHeadedAsUse,
        UseBesideReadings,
    }

    [Fact]
    public void The_load_reads_back_and_every_column_is_named()
    {
        var shapes = Gen.Select(
            Gen.Enum<Step>(),
            Gen.Enum<Values>(),
            OneOf("kWh", "Wh", "MWh"),
            OneOf(Neighbours),
            Gen.Bool,
            (step, values, unit, neighbour, isNewestFirst) => new Shape(step, values, unit, neighbour, isNewestFirst)
        );
        var expected = Load.GroupBy(each => each.Start.Date.ToYearMonth()).ToDictionary(month => month.Key, Sum);

        foreach (var shape in shapes.Draw(200))
        {
            var (headings, file) = Write(shape);

            var export = shape.Invoking(_ => MeterFile.Read(Text(file))).Should().NotThrow($"{shape}").Subject;

            export
                .Months.ToDictionary(month => month.Month, month => Math.Round(month.Kwh, 6))
                .Should()
                .Equal(expected, $"{shape}");
            export.Coverage.Should().Be(1, $"{shape}");
            export.Columns.Select(column => column.Name).Should().BeEquivalentTo(headings, $"{shape}");
        }
    }

    [Fact]
    public void Months_listed_newest_first_keep_their_dates()
    {
        var export = MeterFile.Read(Text("Datum;kWh\n01.12.2025;350\n01.11.2025;200\n01.10.2025;300"));

        export.Months.Select(month => month.Kwh).Should().Equal(300, 200, 350);
    }

    [Theory]
    [InlineData("Vertragskonto;1234", false)]
    [InlineData("Datenübertragung;täglich", false)]
    [InlineData("Tagesertrag;Anlage 1", true)]
    public void A_word_inside_another_does_not_make_it_feed_in(string title, bool isFeedIn)
    {
        var export = MeterFile.Read(Text($"{title}\n\nDatum;Messwert in kWh\n01.12.2025;7\n02.12.2025;5"));

        export.Direction.Should().Be(isFeedIn ? MeterDirection.FeedIn : MeterDirection.Consumption);
    }

    [Fact]
    public void Cells_that_are_only_formatted_count_against_no_limit()
    {
        using var workbook = new ClosedXML.Excel.XLWorkbook();
        foreach (var month in new[] { 1, 2, 3 })
        {
            var sheet = workbook.AddWorksheet($"Monat {month}");
            sheet
                .Cell(1, 1)
                .InsertData(
                    new[] { new object[] { "Datum", "kWh" }, [$"10.0{month}.2026", 7], [$"11.0{month}.2026", 5] }
                );
            sheet.Cell(1_048_576, 8).Style.Font.Bold = true;
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        file.Position = 0;

        MeterFile.Read(file).TotalKwh.Should().Be(36);
    }

    [Fact]
    public void A_series_too_long_to_hold_is_refused()
    {
        var first = new DateTime(2020, 1, 1);
        var rows = Enumerable.Range(0, 375_001).Select(minute => $"{first.AddMinutes(minute):s}Z;1");

        RefusalOf(() => MeterFile.Read(Text(Lines("Zeit;Wh", rows))))
            .Cause.Should()
            .Be(Files.Tables.FileFault.TooManyCells);
    }

    private static decimal Sum(IEnumerable<Interval> intervals) => intervals.Sum(each => each.Kwh);

    private static List<Interval> At(Step step)
    {
        var groups = Load.GroupBy(each =>
            step switch
            {
                Step.Hour => each.Start.ToInstant(),
                Step.Day => each.Start.Date,
                _ => (object)each.Start.Date.ToYearMonth(),
            }
        );
        return [.. groups.Select(group => new Interval(group.First().Start, group.Last().End, Sum(group)))];
    }

    private static (List<string> Headings, string File) Write(Shape shape)
    {
        var intervals = At(shape.Step);
        var counter = 18_200m;

        // Portals list a day's use under that day, with the reading at its end.
        var isUnderItsStart =
            shape.Values == Values.Use || shape is { Values: Values.UseBesideReadings, Step: Step.Day };
        List<string> rows = isUnderItsStart ? [] : [shape.Row(intervals[0].Start, use: null, counter)];
        foreach (var interval in intervals)
        {
            counter += interval.Kwh;
            rows.Add(shape.Row(isUnderItsStart ? interval.Start : interval.End, interval.Kwh, counter));
        }

        var heading = string.Join(';', ["Datum", .. shape.Headings()]);
        return (shape.Headings(), Lines(heading, shape.IsNewestFirst ? rows.AsEnumerable().Reverse() : rows));
    }

    private sealed record Interval(ZonedDateTime Start, ZonedDateTime End, decimal Kwh);

    private sealed record Shape(Step Step, Values Values, string Unit, string Neighbour, bool IsNewestFirst)
    {
        public List<string> Headings()
        {
            string[] own = Values switch
            {
                Values.Readings => [$"Zählerstand [{Unit}]"],
                Values.UseBesideReadings => [$"Zählerstand [{Unit}]", $"Bezug [{Unit}]"],
                _ => [$"Bezug [{Unit}]"],
            };
            return Neighbour.Length > 0 ? [Neighbour, .. own] : [.. own];
        }

        public string Row(ZonedDateTime stamp, decimal? use, decimal counter)
        {
            string[] neighbour = Neighbour.Length > 0 ? [$"{1 + (stamp.DayOfYear * 7 % 5)}"] : [];
            string[] own = Values switch
            {
                Values.Use => [InUnit(use)],
                Values.UseBesideReadings => [InUnit(counter), InUnit(use)],
                _ => [InUnit(counter)],
            };
            return string.Join(
                ';',
                [stamp.As(Step == Step.Hour ? "dd.MM.yyyy HH:mm" : "dd.MM.yyyy"), .. neighbour, .. own]
            );
        }

        private string InUnit(decimal? kwh)
        {
            var value = Unit switch
            {
                "Wh" => kwh * 1000,
                "MWh" => kwh / 1000,
                _ => kwh,
            };
            return value?.ToString("0.######", CultureInfo.InvariantCulture).Replace('.', ',') ?? "";
        }
    }
}
