using System.Globalization;
using CsCheck;
using TariffCompare.Files.Meters;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Meters;

/// <summary>A known series, written in random layouts over a clock change and a month's end, reads back.</summary>
public class MeterLayoutTests
{
    private static readonly Gen<Layout> Layouts = Gen.Select(
        Gen.Select(
            OneOf(
                new LocalDate(2024, 3, 30),
                new(2025, 3, 30),
                new(2021, 10, 30),
                new(2022, 10, 30),
                new(2025, 12, 30)
            ),
            OneOf(15, 60)
        ),
        Gen.Enum<Stamps>(),
        OneOf(
            "dd.MM.yyyy HH:mm",
            "d.M.yy H:mm",
            "yyyy-MM-dd HH:mm:ss",
            "yyyy-MM-ddTHH:mm:ss.fffzzz",
            "MM/dd/yyyy h:mm tt",
            "dd/MM/yyyy HH:mm"
        ),
        OneOf("kWh", "Wh", "kW"),
        OneOf(";,", ";.", ",.", ",,", "\t,", "xlsx"),
        OneOf(Encodings),
        OneOf("\n", "\r\n", "\r"),
        Gen.Select(Gen.Bool, Gen.Bool, Gen.Bool),
        (series, stamps, format, unit, marks, encoding, lineEnd, flags) =>
            new Layout(
                series.Item1,
                series.Item2,
                stamps,
                format,
                unit,
                marks,
                encoding,
                lineEnd,
                flags.Item1,
                flags.Item2,
                flags.Item3
            )
    );

    private enum Stamps
    {
        Start,
        End,
        HeadedEnd,
        StartAndEnd,
        OneCell,
        DateAndTimes,
    }

    [Fact]
    public void A_known_series_reads_back_from_any_layout()
    {
        foreach (var layout in Layouts.Draw(400))
        {
            var slots = Slots(layout.First, 4, layout.Minutes)
                .Zip(Gen.Int[1, 1_999].Draw(400), (slot, wh) => (slot.Start, slot.End, Kwh: wh / 1000m))
                .ToList();

            var export = layout
                .Invoking(_ => MeterFile.Read(Write(layout, slots)))
                .Should()
                .NotThrow($"{layout}")
                .Subject;

            var expected = slots
                .GroupBy(slot => slot.Start.Date.ToYearMonth())
                .Select(month => (month.Key, month.Sum(slot => slot.Kwh)));
            export.Months.Select(month => (month.Month, month.Kwh)).Should().Equal(expected, $"{layout}");
            export.Period.Should().Equal(new DateInterval(layout.First, layout.First.PlusDays(3)), $"{layout}");
            export.Warnings.Should().BeEmpty($"{layout}");
        }
    }

    private static MemoryStream Write(Layout layout, List<(ZonedDateTime Start, ZonedDateTime End, decimal Kwh)> slots)
    {
        var isWorkbook = layout.Marks == "xlsx";
        object Stamp(ZonedDateTime time) => isWorkbook ? time.ToDateTimeUnspecified() : time.As(layout.Format);
        object[] Row(object[] times, object value) => layout.ValueFirst ? [value, .. times] : [.. times, value];
        object[] headings = layout.Stamps switch
        {
            Stamps.HeadedEnd => ["Ende Ablesezeitraum"],
            Stamps.StartAndEnd => ["Datum von", "Datum bis"],
            Stamps.DateAndTimes => ["Datum", "Zeit von", "Zeit bis"],
            _ => ["Zeitstempel"],
        };
        var rows = slots.Select(slot =>
            Row(
                layout.Stamps switch
                {
                    Stamps.Start => [Stamp(slot.Start)],
                    Stamps.StartAndEnd => [Stamp(slot.Start), Stamp(slot.End)],
                    Stamps.OneCell => [$"{slot.Start.As(layout.Format)} - {slot.End.As(layout.Format)}"],
                    Stamps.DateAndTimes => [slot.Start.As("dd.MM.yyyy"), slot.Start.As("HH:mm"), slot.End.As("HH:mm")],
                    _ => [Stamp(slot.End)],
                },
                layout.Unit switch
                {
                    "Wh" => decimal.Round(slot.Kwh * 1000),
                    "kW" => slot.Kwh * 60 / layout.Minutes,
                    _ => slot.Kwh,
                }
            )
        );
        object[][] title = layout.HasTitle
            ?
            [
                ["Zählerdaten für Straße 1"],
                ["Kundennummer", "12345"],
                ["Beginn", "01.01.2020"],
                [],
            ]
            : [];
        object[][] table =
        [
            .. title,
            Row(headings, $"Verbrauch ({layout.Unit})"),
            .. layout.NewestFirst ? rows.Reverse() : rows,
        ];

        string Written(object cell) =>
            cell is decimal number
                ? number.ToString(CultureInfo.InvariantCulture).Replace('.', layout.Marks[1])
                : (string)cell;
        string Quoted(string cell) => cell.Contains(layout.Marks[0]) ? $"\"{cell}\"" : cell;
        return isWorkbook
            ? Workbook(("Daten", table))
            : Text(
                string.Join(
                    layout.LineEnd,
                    table.Select(row => string.Join(layout.Marks[0], row.Select(Written).Select(Quoted)))
                ),
                layout.Encoding
            );
    }

    /// <param name="Marks">The delimiter and the decimal mark.</param>
    private sealed record Layout(
        LocalDate First,
        int Minutes,
        Stamps Stamps,
        string Format,
        string Unit,
        string Marks,
        string Encoding,
        string LineEnd,
        bool HasTitle,
        bool ValueFirst,
        bool NewestFirst
    );
}
