namespace TariffCompare.Engine.Charges;

/// <summary>All dated rows of one charge at one place.</summary>
internal sealed class ChargeTimeline(IEnumerable<Charge> charges)
{
    // Of two rows from one day, the one for the narrower place comes last, and so wins.
    private readonly Charge[] rows = [.. charges.OrderBy(row => row.ValidFrom).ThenBy(row => row.Postcodes is not null).ThenBy(row => row.Area is not null)];

    public ChargeKind Kind => rows[0].Kind;

    public string Name => rows[0].Name;

    /// <summary>The latest row that began by the month's first day, else the earliest.</summary>
    public Charge RowFor(YearMonth month)
    {
        var firstDay = month.OnDayOfMonth(1);
        var index = rows.Length - 1;
        while (index > 0 && rows[index].ValidFrom > firstDay)
        {
            index--;
        }

        return rows[index];
    }
}
