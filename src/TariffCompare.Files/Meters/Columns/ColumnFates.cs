namespace TariffCompare.Files.Meters.Columns;

/// <summary>Gives every column of numbers its reason for being counted or not.</summary>
internal static class ColumnFates
{
    /// <param name="counted">The channels that gave the time line some value.</param>
    public static List<ColumnFate> Of(Selection selection, IReadOnlyCollection<Channel> counted)
    {
        var fates = selection.All.Select(channel => new ColumnFate(channel.Name, FateOf(channel, selection, counted)));
        return [.. fates.GroupBy(fate => fate.Name, (_, namesakes) => namesakes.MinBy(fate => fate.Fate)!)];
    }

    private static Fate FateOf(Channel channel, Selection selection, IReadOnlyCollection<Channel> counted)
    {
        if (counted.Contains(channel) && selection.Chosen.Contains(channel))
        {
            return Fate.Counted;
        }

        var meaning = channel.Meaning;
        var isOtherDirection = meaning.IsOutward != selection.Best.Meaning.IsOutward;
        return meaning switch
        {
            { IsEnergy: false } => Fate.NoEnergy,
            { Portion: Portion.Residual, IsOutward: false } => Fate.SuppliersPart,
            _ when counted.Contains(channel) => Fate.FillsGaps,
            _ when !channel.RunsThroughTime => Fate.NoTimeLine,
            _ when !channel.HasEnergy => Fate.OnlyZeros,
            { Portion: Portion.Community } => Fate.CommunitysPart,
            { Portion: Portion.WithinHome } => Fate.WithinHome,
            _ when isOtherDirection => meaning.IsOutward ? Fate.FeedIn : Fate.Consumption,
            { Measure: >= Measure.ReadingPair } => Fate.Readings,
            { Portion: Portion.Register } => Fate.Register,
            _ => Fate.OtherSeries,
        };
    }
}
