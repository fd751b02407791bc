using TariffCompare.Engine.Hours;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Indices;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Hours;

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
        Before = seen;
        After = seen with { Market = seen.Market.With(values) };

        var slips = new Slips(Before.Market, After.Market, today);
        List<IndexChange> changes = [];
        foreach (var value in values)
        {
            var old = seen.Market.Find(value.Series, value.Month);
            if (old is null || old.Value != value.Value || old.Basis != value.Basis)
            {
                changes.Add(new IndexChange(old, value, slips.DoubtAbout(value)));
            }
        }

        Changes = changes;
        unchanged = values.Count - Changes.Count;
    }

    public ReferenceData Before { get; }

    public ReferenceData After { get; }

    public IReadOnlyList<IndexChange> Changes { get; }

    public int Doubts => Changes.Count(change => change.Doubt is not null);

    public string Summary =>
        NewDays.Count == 0 ? MonthsSummary : $"{MonthsSummary} {T("Round.Import.Hours", NewDays.Count)}";

    private string MonthsSummary =>
        T(
            "Round.Summary",
            Changes.Count(change => change.Old is null),
            Changes.Count(change => change.Old is not null),
            unchanged,
            Doubts
        );

    public bool HasChanges => Changes.Count > 0 || NewDays.Count > 0;

    /// <summary>The days whose hourly prices are not stored yet, or differ.</summary>
    internal IReadOnlyList<DayPrices> NewDays { get; private init; } = [];

    internal NewHours Hours => new(NewDays, Origin.Admin);

    internal IEnumerable<FigureEdit> Edits =>
        Changes.SelectMany(change => FigureKind.IndexValue.Edit(change.Old, change.New));

    internal static IndexProposal Of(IndexSeries series, IndexImport import, ReferenceData seen, LocalDate today)
    {
        var values = import.Values.Select(read => new IndexValue(
            series,
            read.Month,
            read.Value,
            read.Basis,
            AdminSource
        ));
        var newDays = import.Hours.Where(day => !DayPriceLines.AreSame(day, seen.Hours.PricesOf(day.Day)));
        return new IndexProposal([.. values], seen, today) { NewDays = [.. newDays] };
    }
}
