using TariffCompare.Engine.Charges;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Charges;

/// <param name="Replaced">The stored row of the same first day.</param>
/// <param name="LastYear">The row that held the day before, else the earliest; null for a new charge.</param>
/// <param name="Doubt">Why the row looks like a slip, in words; null if it does not.</param>
internal sealed record ChargeChange(Charge Wanted, Charge? Replaced, Charge? LastYear, string? Doubt);

/// <summary>
/// Rates that an admin is about to save, laid over the stored ones. Estimates and open-ended rates make room for them.
/// A published rate with an end does not: it is replaced by one of the same first day, or it is in the way.
/// </summary>
internal sealed class ChargeProposal
{
    private readonly ILookup<ChargeTimelineKey, Charge> timelines;
    private readonly int unchanged;

    /// <param name="wanted">They do not overlap each other. One that is the stored instance is unchanged.</param>
    public ChargeProposal(IReadOnlyList<Charge> wanted, ChargeData stored)
    {
        timelines = stored.All.ToLookup(charge => charge.Timeline());
        var changed = wanted.Where(charge => !timelines[charge.Timeline()].Contains(charge)).ToList();
        unchanged = wanted.Count - changed.Count;
        Changes = changed.ConvertAll(ChangeOf);

        List<FigureEdit> edits = [];
        foreach (var timeline in changed.GroupBy(charge => charge.Timeline()))
        {
            var newRows = timeline.OrderBy(charge => charge.ValidFrom).ToList();
            var others = timelines[timeline.Key]
                .Where(row => newRows.TrueForAll(next => next.ValidFrom != row.ValidFrom));
            edits.AddRange(others.SelectMany(row => MakeRoom(row, newRows)));
        }

        Edits = [.. edits, .. Changes.SelectMany(change => FigureKind.Charge.Edit(change.Replaced, change.Wanted))];
    }

    public IReadOnlyList<ChargeChange> Changes { get; }

    /// <summary>Not to be saved while there is a <see cref="Clash"/>.</summary>
    public IReadOnlyList<FigureEdit> Edits { get; }

    public (Charge Wanted, Charge InTheWay)? Clash { get; private set; }

    public int Doubts => Changes.Count(change => change.Doubt is not null);

    public string Summary =>
        T(
            "Round.Summary",
            Changes.Count(change => change.Replaced is null),
            Changes.Count(change => change.Replaced is not null),
            unchanged,
            Doubts
        );

    public static bool Overlap(Charge one, Charge other) =>
        !(one.ValidTo < other.ValidFrom || other.ValidTo < one.ValidFrom);

    public static bool HaveSameRates(Charge one, Charge other) =>
        one.Unit == other.Unit && one.Zones.SequenceEqual(other.Zones);

    /// <summary>The row that began last by that day, else the earliest, as in a bill.</summary>
    public static Charge? HoldingOn(LocalDate day, IEnumerable<Charge> timeline)
    {
        var inOrder = timeline.OrderBy(row => row.ValidFrom).ToList();
        return inOrder.FindLast(row => row.ValidFrom <= day) ?? inOrder.FirstOrDefault();
    }

    private static string? DoubtAbout(Charge wanted, Charge? before)
    {
        if (before is null)
        {
            return T("Charges.Doubts.NewLine");
        }

        if (before.Unit != wanted.Unit)
        {
            return T("Charges.Doubts.OtherUnit");
        }

        if (wanted.Zones.Count < before.Zones.Count)
        {
            return T("Charges.Doubts.FewerZones");
        }

        var isFar = before
            .Zones.Zip(wanted.Zones)
            .Any(pair => pair.First.Value > 0 && Slips.IsFarFrom(pair.First.Value, pair.Second.Value));
        return isFar ? T("Charges.Doubts.Far", ChargeGroup.RatesOf(before)) : null;
    }

    private ChargeChange ChangeOf(Charge wanted)
    {
        var timeline = timelines[wanted.Timeline()];
        var replaced = timeline.FirstOrDefault(row => row.ValidFrom == wanted.ValidFrom);
        var lastYear = HoldingOn(wanted.ValidFrom.PlusDays(-1), timeline);

        // A draft that foresaw the step, such as a fee that ends, bears it out.
        var isForeseen = replaced is not null && DoubtAbout(wanted, replaced) is null && !IsFromZero(replaced, wanted);
        return new ChargeChange(wanted, replaced, lastYear, isForeseen ? null : DoubtAbout(wanted, lastYear));

        static bool IsFromZero(Charge before, Charge after) => before.Zones[0].Value == 0 && after.Zones[0].Value > 0;
    }

    private IEnumerable<FigureEdit> MakeRoom(Charge row, List<Charge> newRows)
    {
        var rest = row;
        foreach (var next in newRows)
        {
            if (rest is not null && Overlap(rest, next))
            {
                rest = RestOf(rest, next);
            }
        }

        return ReferenceEquals(rest, row) ? [] : FigureKind.Charge.Edit(row, rest);
    }

    /// <summary>What is left of a stored row beside one that overlaps it; null if nothing is.</summary>
    private Charge? RestOf(Charge row, Charge next)
    {
        var isEstimate = row.Basis != Basis.Published;
        if (row.ValidFrom < next.ValidFrom && (isEstimate || row.ValidTo is null))
        {
            return row with { ValidTo = next.ValidFrom.PlusDays(-1) };
        }

        if (!isEstimate)
        {
            Clash ??= (next, row);
            return row;
        }

        return next.ValidTo is { } last && !(row.ValidTo <= last) ? row with { ValidFrom = last.PlusDays(1) } : null;
    }
}
