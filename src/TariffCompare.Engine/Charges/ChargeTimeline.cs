namespace TariffCompare.Engine.Charges;

/// <summary>All dated rows of one charge at one place.</summary>
internal sealed class ChargeTimeline
{
    private readonly Charge[] rows;
    private readonly int[] firstMonths;

    public ChargeTimeline(IEnumerable<Charge> charges)
    {
        // Of two rows from one day, the one for the narrower place wins.
        rows =
        [
            .. charges
                .OrderBy(row => row.ValidFrom)
                .ThenBy(row => row.Postcodes is null)
                .ThenBy(row => row.Area is null)
                .DistinctBy(row => row.ValidFrom),
        ];
        firstMonths =
        [
            .. rows.Select(row => row.ValidFrom.MonthOrdinal() + (row.ValidFrom.Day == 1 ? 0 : 1)),
            int.MaxValue,
        ];
    }

    /// <summary>
    /// The latest row that began by the month's first day, else the earliest; and the first month that takes another.
    /// </summary>
    public (Charge Row, int EndMonth) RowFor(int monthOrdinal)
    {
        var index = rows.Length - 1;
        while (index > 0 && firstMonths[index] > monthOrdinal)
        {
            index--;
        }

        return (rows[index], firstMonths[index + 1]);
    }
}
