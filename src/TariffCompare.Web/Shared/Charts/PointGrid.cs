namespace TariffCompare.Web.Shared.Charts;

/// <summary>
/// A chart's points in a row for each X and a column for each line, as its table and tooltips give them.
/// </summary>
public sealed class PointGrid
{
    private readonly int places;

    public PointGrid(IReadOnlyList<ChartLine> columns, int places)
    {
        Columns = columns;
        this.places = places;
        foreach (var (column, line) in columns.Index())
        {
            foreach (var point in line.Points)
            {
                Rows.TryAdd(point.X, new ChartPoint?[columns.Count]);
                Rows[point.X][column] = point;
            }
        }
    }

    public IReadOnlyList<ChartLine> Columns { get; }

    public SortedDictionary<decimal, ChartPoint?[]> Rows { get; } = [];

    /// <summary>What makes a point less than a fact; empty if nothing does.</summary>
    public static string NoteOn(ChartPoint? point)
    {
        List<string> notes = [];
        if (point is { Basis: not Basis.Published and var basis })
        {
            notes.Add(Names.Of(basis));
        }

        if (point is { IsHypothetical: true })
        {
            notes.Add(T("Charts.Hypothetical"));
        }

        return string.Join(", ", notes);
    }

    public string ValueOf(ChartPoint? point) => point is { Y: var value } ? Show.Number(value, places) : "–";
}
