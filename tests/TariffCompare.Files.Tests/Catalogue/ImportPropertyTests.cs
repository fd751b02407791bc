using CsCheck;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using static TariffCompare.Files.Tests.Catalogue.Importing;

namespace TariffCompare.Files.Tests.Catalogue;

public class ImportPropertyTests
{
    private static readonly ListRow[] Shipped = [.. ListedTariffs.RowsOf(Frozen.Data.Tariffs)];

    // Shipped offers seen again: on other days, at other prices, some renamed, and some with awkward notes.
    private static readonly Gen<ListRow> Resightings =
        from row in Seeded.OneOf(Shipped)
        from days in Seeded.OneOf(-30, 0, 0, 10, 25, 400)
        from factor in Seeded.OneOf(1, 1, 0.9m, 1.1m, 0.49m, 2.9m, 0.1m)
        from suffix in Seeded.OneOf("", "", "", " 12/2026", " Extra", " Sonne, Wind; \"Wasser\"")
        from note in Seeded.OneOf<string?>(null, "=1+1", "'=1+1", "-", "a|b;c,\"d\"\ne")
        from keepsId in Gen.Bool
        select row with
        {
            Id = keepsId ? row.Id : null,
            SeenOn = Listed.Seen.PlusDays(days),
            WorkPrice = row.WorkPrice * factor,
            Markup = row.Markup * factor,
            Product = row.Product + suffix,
            Note = note,
        };

    [Theory]
    [InlineData("OwnColumns")]
    [InlineData("Energietools")]
    [InlineData("EControl")]
    public void Importing_twice_and_importing_the_export_change_nothing(string shape)
    {
        var changes = 0;
        foreach (var rows in Resightings.Array[1, 150].Draw(25))
        {
            var list = ListOf(rows, Enum.Parse<ListShape>(shape));

            var first = ImportPlanner.Plan(list, Frozen);
            var after = Frozen.After(first);

            ImportPlanner
                .Plan(list, after)
                .Changes.Select(change => ListedTariffs.RowOf(change.After).ToString())
                .Should()
                .BeEmpty();
            Plan(Export(after.Data), after).Rows.Should().OnlyContain(row => row.Outcome == RowOutcome.Unchanged);
            changes += first.Changes.Count;
        }

        changes.Should().BeGreaterThan(200);
    }

    [Fact]
    public void No_exported_text_is_a_formula()
    {
        var data = Listed.Only(Listed.Row() with { Supplier = "=1+1", Product = "@x", Note = "-2" });

        Export(data).Split('\n')[1].Should().StartWith("offer,gas,'=1+1,'@x,").And.EndWith(",'-2");
    }

    private static MarketList ListOf(ListRow[] rows, ListShape shape)
    {
        var sightings =
            shape == ListShape.OwnColumns
                ? rows.Select((row, i) => new Sighting(i + 1, row, ListColumns.All))
                : rows.Select((row, i) => Sighting.OfKnownValues(i + 1, AsSeenFromOutside(row)));
        return new MarketList(shape, [.. sightings]);
    }

    private static ListRow AsSeenFromOutside(ListRow row) =>
        new()
        {
            Commodity = row.Commodity,
            Supplier = row.Supplier,
            Product = row.Product,
            Kind = row.Kind,
            WorkPrice = row.WorkPrice,
            Markup = row.WorkPrice is null ? row.Markup : null,
            BaseFee = row.BaseFee,
            SeenOn = row.SeenOn,
            Note = row.Note,
        };
}
