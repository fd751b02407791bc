using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Web.Admin.IndexValues;

namespace TariffCompare.Web.Tests.Admin;

public class IndexProposalTests
{
    private static readonly ReferenceData Frozen = FrozenFigures.Sheets.Data;
    private static readonly LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("cegh-4day", 1, 85, null)]
    [InlineData("egix", 1, 8.5, "ct/kWh statt EUR/MWh")]
    [InlineData("egix", 1, 850, "Faktor zehn")]
    [InlineData("egix", 1, 85_000, "Ungewöhnlich")]
    [InlineData("cegh-4day", 2, 85, "Davor fehlt Jänner")]
    [InlineData("vpi-2020", 1, 1_340, "Faktor zehn")]
    [InlineData("graz-klassik", 6, 5, "noch nicht veröffentlicht")]
    public void A_likely_slip_is_named(string series, int monthOf2027, double value, string? doubt)
    {
        var proposal = new IndexProposal(
            [new(IndexSeries.Find(series)!, new(2027, monthOf2027), (decimal)value, Basis.Published, "admin")],
            Frozen,
            Today
        );

        (proposal.Changes.Single().Doubt ?? "no doubt").Should().Contain(doubt ?? "no doubt");
    }

    [Fact]
    public void The_real_history_entered_into_an_empty_store_raises_no_doubt() =>
        new IndexProposal(
            [.. IndexSeries.All.SelectMany(Frozen.Market.ValuesOf)],
            Frozen with
            {
                Market = new([]),
            },
            Today
        )
            .Changes.Should()
            .HaveCountGreaterThan(500)
            .And.OnlyContain(change => change.Doubt == null);

    [Theory]
    [InlineData(new[] { 1, 2, 4, 6 }, "Jän 26 bis Feb 26, Apr 26 und Jun 26")]
    public void Months_in_a_row_become_one_run(int[] months, string words) =>
        MonthRuns
            .InWords([.. months.Select(month => new YearMonth(2026, month))])
            .Replace('\u00A0', ' ')
            .Should()
            .Be(words);

    [Fact]
    public void A_whole_file_in_the_wrong_unit_is_doubted_in_every_month() =>
        new IndexProposal(
            [
                .. Enumerable
                    .Range(1, 3)
                    .Select(month => new IndexValue(
                        IndexSeries.Egix,
                        new(2027, month),
                        8.5m,
                        Basis.Published,
                        "admin"
                    )),
            ],
            Frozen,
            new(2027, 4, 1)
        )
            .Doubts.Should()
            .Be(3);
}
