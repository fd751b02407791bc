using TariffCompare.Files.Indices;
using TariffCompare.Store.Figures;

namespace TariffCompare.Web.Admin.IndexValues;

/// <param name="Doubt">Why the value looks like a slip, in words; null if it does not.</param>
public sealed record IndexChange(IndexValue? Old, IndexValue New, string? Doubt);

/// <summary>Index values that an admin is about to save, set against the stored ones.</summary>
public sealed class IndexProposal
{
    public const string AdminSource = "admin";

    private readonly int unchanged;

    public IndexProposal(IReadOnlyList<IndexValue> values, ReferenceData seen, LocalDate today)
    {
        (Before, After) = (seen, seen with { Market = seen.Market.With(values) });
        var slips = new Slips(Before.Market, After.Market, today);
        Changes =
        [
            .. values
                .Select(value => (Old: seen.Market.Find(value.Series, value.Month), New: value))
                .Where(pair => (pair.Old?.Value, pair.Old?.Basis) != (pair.New.Value, pair.New.Basis))
                .Select(pair => new IndexChange(pair.Old, pair.New, slips.DoubtAbout(pair.New))),
        ];
        unchanged = values.Count - Changes.Count;
    }

    public ReferenceData Before { get; }

    public ReferenceData After { get; }

    public IReadOnlyList<IndexChange> Changes { get; }

    public int Doubts => Changes.Count(change => change.Doubt is not null);

    public string Summary =>
        T(
            "Round.Summary",
            Changes.Count(change => change.Old is null),
            Changes.Count(change => change.Old is not null),
            unchanged,
            Doubts
        );

    internal IEnumerable<FigureEdit> Edits =>
        Changes.SelectMany(change => FigureKind.IndexValue.Edit(change.Old, change.New));

    internal static IndexProposal Of(IndexSeries series, IndexImport import, ReferenceData seen, LocalDate today) =>
        new(
            [
                .. import.Values.Select(value => new IndexValue(
                    series,
                    value.Month,
                    value.Value,
                    value.Basis,
                    AdminSource
                )),
            ],
            seen,
            today
        );
}
