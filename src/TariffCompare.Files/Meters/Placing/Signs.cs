namespace TariffCompare.Files.Meters.Placing;

internal static class Signs
{
    /// <summary>
    /// Leaves no value negative. Negative throughout, they are feed-in; among positive ones they are feed-in or faults,
    /// and no use either way.
    /// </summary>
    public static MeterDirection Settle(List<PlacedSeries> placed, bool isHeadedAsFeedIn, Findings findings)
    {
        var headed = isHeadedAsFeedIn ? MeterDirection.FeedIn : MeterDirection.Consumption;
        var usages = placed.SelectMany(series => series.Usages);
        var negative = usages.Where(usage => usage.Kwh < 0);
        if (!negative.Any())
        {
            return headed;
        }

        if (usages.Any(usage => usage.Kwh > 0))
        {
            findings.Add(
                new MeterWarning(
                    MeterDoubt.NegativeValues,
                    negative.Count(),
                    negative.First().Row,
                    Kwh: -negative.Sum(usage => usage.Kwh)
                )
            );
            ChangeAll(placed, kwh => Math.Max(0, kwh));
            return headed;
        }

        if (!isHeadedAsFeedIn)
        {
            findings.Add(new MeterWarning(MeterDoubt.AllNegative));
        }

        ChangeAll(placed, kwh => -kwh);
        return MeterDirection.FeedIn;
    }

    private static void ChangeAll(List<PlacedSeries> placed, Func<decimal, decimal> change)
    {
        foreach (var usages in placed.Select(series => series.Usages))
        {
            for (var i = 0; i < usages.Count; i++)
            {
                usages[i] = usages[i] with { Kwh = change(usages[i].Kwh) };
            }
        }
    }
}
