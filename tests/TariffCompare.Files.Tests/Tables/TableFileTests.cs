using System.IO.Compression;
using TariffCompare.Files.Tables;
using static TariffCompare.Files.Tests.Made;

namespace TariffCompare.Files.Tests.Tables;

public class TableFileTests
{
    public static TheoryData<string> AllEncodings => [.. Encodings];

    [Theory]
    [MemberData(nameof(AllEncodings))]
    public void Any_encoding_gives_the_same_text(string encoding) =>
        Read(Text("Monat;€\nJänner;1,5", encoding)).Should().Equal("1:Monat|€", "2:Jänner|1,5");

    [Fact]
    public void An_umlaut_far_into_a_Windows_file_is_read() =>
        Read(Text(string.Concat(Enumerable.Repeat("a;b\n", 50_000)) + "Größe;März", "windows-1252"))[^1]
            .Should()
            .Be("50001:Größe|März");

    [Theory]
    [InlineData("a,b\nc,1.5", "1:a|b", "2:c|1.5")]
    [InlineData("a;1,5\r\nc;2,5\r\n", "1:a|1,5", "2:c|2,5")]
    [InlineData("a\t1,5\rc\t2,5", "1:a|1,5", "2:c|2,5")]
    [InlineData("sep=|\na|b;c", "2:a|b;c")]
    [InlineData("Titel, lang\n\n;;\na; b \nc;d", "1:Titel, lang", "4:a|b", "5:c|d")]
    [InlineData(
        "\"a;b\",\"sagt \"\"ja\"\"\"\n\"zwei\nZeilen\",x\ny,z",
        "1:a;b|sagt \"ja\"",
        "2:zwei\nZeilen|x",
        "3:y|z"
    )]
    public void Rows_keep_the_numbers_that_a_spreadsheet_shows(string text, params string[] rows) =>
        Read(Text(text)).Should().Equal(rows);

    [Fact]
    public void A_workbook_gives_its_sheets_dates_and_numbers()
    {
        var rows = TableFile
            .Rows(
                Packed(
                    Workbook(
                        (
                            "Eins",
                            [
                                [],
                                [
                                    new DateTime(2026, 1, 31),
                                    new DateTime(2026, 1, 31, 0, 15, 0),
                                    TimeSpan.FromMinutes(45),
                                ],
                            ]
                        ),
                        (
                            "Zwei",
                            [
                                [0.1 + 0.2, "1.234"],
                            ]
                        )
                    )
                )
            )
            .ToList();

        rows.Select(row => (row.Sheet, row.Number)).Should().Equal(("Eins", 2), ("Zwei", 1));
        rows[0].Cells.Select(cell => cell.Text).Should().Equal("2026-01-31", "2026-01-31 00:15:00", "00:45:00");
        rows[1].Cells.Should().Equal(new Cell("0.3", IsNumber: true), new Cell("1.234"));
    }

    [Theory]
    [InlineData("", "Empty", null)]
    [InlineData(" \n;;\n", "Empty", null)]
    [InlineData("%PDF-1.7", "NotATable", null)]
    [InlineData("<html><table>", "NotATable", null)]
    [InlineData("PK\u0003\u0004 cut off", "Damaged", null)]
    [InlineData("a;b\nc;\"d\ne;f\n", "UnclosedQuote", 2)]
    [InlineData("a;b\nc;\"d\ne;\"f\"\n", "UnclosedQuote", 2)]
    public void What_is_no_table_is_refused(string text, string cause, int? row) =>
        RefusalOf(() => Read(Text(text))).Should().Be(new FileProblem(Enum.Parse<FileFault>(cause), row));

    [Fact]
    public void A_row_without_an_end_is_refused() =>
        RefusalOf(() => Read(Text("a;b\n" + new string(';', 2_000_000))))
            .Should()
            .Be(new FileProblem(FileFault.RowTooLong, 2));

    [Fact]
    public void A_file_over_the_limit_is_refused_unread()
    {
        var file = new MemoryStream(new byte[TableFile.MaxBytes + 1]);

        RefusalOf(() => TableFile.Rows(file)).Cause.Should().Be(FileFault.TooLarge);
        file.Position.Should().Be(0);
    }

    [Fact]
    public async Task A_stream_of_unknown_length_is_refused_at_the_limit()
    {
        var bytes = new byte[TableFile.MaxBytes + 1];
        "PK\u0003\u0004"u8.CopyTo(bytes);

        RefusalOf(() => Read(Packed(new(bytes)))).Cause.Should().Be(FileFault.TooLarge);
        (await Assert.ThrowsAsync<UnreadableFileException>(() => TableFile.BufferAsync(Packed(new(bytes)), default)))
            .Problem.Cause.Should()
            .Be(FileFault.TooLarge);
    }

    [Fact]
    public void A_small_workbook_that_unpacks_past_the_limit_is_refused()
    {
        var file = Workbook(
            (
                "Eins",
                [
                    ["a"],
                ]
            )
        );
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var entry = archive.CreateEntry("xl/media/large.bin", CompressionLevel.Fastest).Open();
            entry.Write(new byte[TableFile.MaxBytes]);
        }

        file.Position = 0;
        file.Length.Should().BeLessThan(1_000_000);
        RefusalOf(() => Read(file)).Cause.Should().Be(FileFault.TooLarge);
    }

    [Fact]
    public void Text_is_read_only_as_far_as_its_rows_are_taken()
    {
        var file = Text(string.Concat(Enumerable.Repeat("a;b\n", 1_000_000)));

        TableFile.Rows(file).Take(10).Should().HaveCount(10);
        file.Position.Should().BeLessThan(200_000);
    }

    private static List<string> Read(Stream file) =>
        [
            .. TableFile
                .Rows(file)
                .Select(row => $"{row.Number}:{string.Join('|', row.Cells.Select(cell => cell.Text))}"),
        ];

    /// <summary>The same bytes from a stream that cannot seek.</summary>
    private static GZipStream Packed(MemoryStream file)
    {
        var packed = new MemoryStream();
        using (var writer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            file.CopyTo(writer);
        }

        packed.Position = 0;
        return new(packed, CompressionMode.Decompress);
    }
}
