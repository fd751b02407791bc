using System.Text;
using CsCheck;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Tables;

public class MangledFileTests
{
    private static readonly string[] Files =
    [
        "Titel\nmonth,value,basis\n2026-01,34.5,published\n2026-02,35.125,estimated\n",
        "Jahr;Monat;Verbrauch (kWh)\n2025;Jänner;1.234\n2025;2;987\nSumme;;2.221",
        "Handelstag;Lieferung;Preis\n01/10/2026;Nov 26;30,1\n08/10/2026;Nov 26;31\n15/10/2026;Nov 26;32\n22/10/2026;Nov 26;33",
        "Von;Bis;Zählerstand;Wert;Einheit\n01.01.2025;31.01.2025;100;5;kWh\n01.02.2025;28.02.2025;105;6;kWh",
        "Datum;Zählerstand\n01.01.2025;100\n01.03.2025;200\n01.04.2025;300",
        Lines(
            "Datum;Zeit von;Zeit bis;kW;Status",
            Slots(new(2025, 10, 26), 1, 60)
                .Take(6)
                .Select(slot => $"{slot.Start.As("dd.MM.yyyy;HH:mm")};{slot.End.As("HH:mm")};0,5;VAL")
        ),
        Lines(
            "Ende;OBIS;Wert",
            Slots(new(2025, 3, 30), 1)
                .Skip(5)
                .Take(6)
                .Select((slot, i) => $"{slot.End.As("yyyy-MM-ddTHH:mmzzz")};{1 + (i % 2)}.8.0;0.25")
        ),
        "Zeitraum;HT;NT\n01.04.2026 00:00 - 01.04.2026 01:00;1;2\n01.04.2026 01:00 - 01.04.2026 02:00;3;4",
    ];

    private static readonly string[] Pieces =
    [
        "",
        "",
        ";",
        ",",
        "\"",
        "\n",
        "\t",
        "-",
        "/",
        ":",
        ".",
        " ",
        "0",
        "1",
        "9",
        "99999999999999999",
        "1E28",
        "24:00",
        ";2026-01",
        "31.12.2200",
        "01.01.1900",
        "kWh",
        "m³",
        "\0",
        "Z",
        "ä",
    ];

    [Fact]
    public void Mangled_text_gives_a_result_or_a_refusal()
    {
        var edits = Gen.Select(
            Gen.Double[0, 1],
            Gen.Int[0, 12].Select(length => length > 9 ? length * 2 : length / 4),
            OneOf(Pieces)
        ).Array[1, 5];
        var files = Gen.Select(OneOf(Files), edits, (file, changes) => changes.Aggregate(file, (text, edit) =>
            {
                var at = (int)(edit.Item1 * text.Length);
                return text[..at] + edit.Item3 + text[Math.Min(text.Length, at + edit.Item2)..];
            }));

        Outcomes(files.Draw(6_000).Select(Encoding.UTF8.GetBytes))
            .Should()
            .Contain("read")
            .And.HaveCountGreaterThan(10);
    }

    [Fact]
    public void A_mangled_workbook_gives_a_result_or_a_refusal()
    {
        var workbook = Workbook(
                (
                    "Eins",
                    [
                        ["Monat", "Wert"],
                        [new DateTime(2026, 1, 1), 34.5],
                        [new DateTime(2026, 2, 1), 35],
                    ]
                )
            )
            .ToArray();
        var files = Gen.Select(Gen.Int[0, workbook.Length - 1], Gen.Byte, Gen.Bool, byte[] (at, value, isCut) =>
            isCut ? workbook[..at] : [.. workbook[..at], value, .. workbook[(at + 1)..]]
        );

        Outcomes(files.Draw(200)).Should().Contain(["read", nameof(FileFault.Damaged)]);
    }

    private static HashSet<string> Outcomes(IEnumerable<byte[]> files)
    {
        Action<Stream>[] readers =
        [
            file => ReadSoundValues(IndexSeries.EpexAtBase, file),
            file => ReadSoundValues(IndexSeries.Cegh4Day, file),
            ReadSoundMonths,
        ];
        return [.. files.SelectMany(bytes => readers.Select(read => OutcomeOf(read, bytes)))];
    }

    private static string OutcomeOf(Action<Stream> read, byte[] bytes)
    {
        try
        {
            read(new MemoryStream(bytes));
            return "read";
        }
        catch (UnreadableFileException refusal)
        {
            return refusal.Problem.Cause.ToString();
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"Failed on:\n{Encoding.UTF8.GetString(bytes)}", failure);
        }
    }

    private static void ReadSoundValues(IndexSeries series, Stream file)
    {
        var import = IndexFile.Read(series, file);
        var months = import.Values.Select(value => value.Month).ToList();

        months.Should().NotBeEmpty().And.BeInAscendingOrder();
        months.Concat(import.IncompleteMonths).Should().OnlyHaveUniqueItems();
        foreach (var value in import.Values)
        {
            value.Month.Year.Should().BeInRange(1990, 2050);
            value.Value.Should().BeInRange(series.Minimum, series.Maximum);
            value.Basis.Should().BeOneOf(Basis.Published, Basis.Estimated);
        }
    }

    private static void ReadSoundMonths(Stream file)
    {
        var export = MeterFile.Read(file);
        var months = export.Months.Select(month => month.Month);

        months.Should().NotBeEmpty().And.BeInAscendingOrder().And.OnlyHaveUniqueItems();
        foreach (var month in export.Months)
        {
            month.Kwh.Should().BeGreaterThanOrEqualTo(0);
            month.Coverage.Should().BePositive().And.BeLessThanOrEqualTo(1);
            export.Period.Intersection(month.Month.ToDateInterval()).Should().NotBeNull();
        }
    }
}
