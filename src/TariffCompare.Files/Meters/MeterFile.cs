using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters;

/// <summary>Reads a network operator's meter export, whichever operator it is from.</summary>
internal static class MeterFile
{
    private const int MaxChannels = 500;

    /// <param name="takesCubicMetres">Whether the caller can convert a file that has only a gas meter's cubic metres.</param>
    /// <exception cref="UnreadableFileException"/>
    public static MeterExport Read(Stream file, bool takesCubicMetres = false)
    {
        var tables = TableFinder.Find(TableFile.Rows(file));
        var channels = tables.SelectMany(Channel.In).Take(MaxChannels + 1).ToList();
        if (channels.Count is 0 or > MaxChannels)
        {
            throw channels.Count > 0
                ? new UnreadableFileException(FileFault.TooManyCells)
                : new UnreadableFileException(
                    FileFault.NoEnergyColumn,
                    value: string.Join(", ", tables[0].ColumnsOf(FieldKind.Number).Select(column => column.Name))
                );
        }

        List<MeterWarning> warnings = [];
        var chosen = Choose(channels, warnings);
        if (chosen[0].IsVolume && (!takesCubicMetres || chosen[0].IsStandardVolume))
        {
            throw new UnreadableFileException(
                FileFault.CubicMetres,
                value: chosen[0].Values.Name,
                sheet: chosen[0].Table.Sheet
            );
        }

        var direction = chosen[0].IsFeedIn ? MeterDirection.FeedIn : MeterDirection.Consumption;
        var registers = chosen
            .GroupBy(channel => channel.Portion == Portion.Register ? Label.RegisterOf(channel.Meaning) : "")
            .Select(register => register.SelectMany(channel => UsagesOf(channel, warnings)).ToList())
            .ToList();
        if (!registers.Exists(usages => usages.Exists(usage => usage.Minutes > 0)))
        {
            throw new UnreadableFileException(FileFault.NoValues);
        }

        direction = SettleSigns(registers, direction, warnings);
        var timeline = new Timeline(registers, warnings);
        var months = timeline.Months(warnings);
        warnings.AddRange(Plausibility.Check(timeline.Usages, direction));
        if (registers.Count > 1)
        {
            warnings.Add(new(MeterDoubt.RegistersAdded, Text: NamesOf(chosen)));
        }
        else if (
            chosen.DistinctBy(channel => channel.Name).Skip(1).Any()
            && warnings.RemoveAll(warning => warning.Kind is MeterDoubt.Contradiction or MeterDoubt.RepeatedRows) > 0
        )
        {
            warnings.Add(new(MeterDoubt.OtherSeriesLeftOut, Text: NamesOf(chosen)));
        }

        return new(
            direction,
            months,
            timeline.Period,
            [
                .. warnings
                    .GroupBy(warning => warning.Kind)
                    .OrderBy(kind => kind.Key)
                    .Select(kind => kind.First() with { Count = kind.Sum(warning => warning.Count) }),
            ]
        )
        {
            IsInCubicMetres = chosen[0].IsVolume,
            Coverage = timeline.Coverage,
            HasQuarterHours = timeline.Usages.Exists(usage => usage.Minutes == 15),
        };
    }

    /// <summary>The channels that say most directly what was drawn from the grid, or else what was fed in.</summary>
    private static List<Channel> Choose(List<Channel> all, List<MeterWarning> warnings)
    {
        // A date and a number in the lines above a table are not a series.
        var channels = Prefer(all, channel => channel.Table.RowCount > 1);
        var telling = Prefer(channels, channel =>
            channel.HasEnergy && !channel.IsVolume && channel.Portion <= Portion.Residual
        );
        var best = Prefer(telling, channel => !channel.IsFeedIn).MinBy(channel => channel.Rank)!;
        var chosen = channels
            .Where(channel => channel.IsFeedIn == best.IsFeedIn && channel.Rank == best.Rank)
            .OrderBy(channel => !channel.HasEnergy)
            .ToList();
        var others = channels.Except(chosen).Where(channel => channel.HasEnergy).ToList();
        if (best.Portion >= Portion.Residual)
        {
            warnings.Add(new(MeterDoubt.OnlyCommunityPart, Text: best.Name));
        }
        else if (!best.IsBoughtBesideSolar && channels.Exists(channel => channel.Portion >= Portion.Residual))
        {
            warnings.Add(new(MeterDoubt.EnergyCommunity, Text: best.Name));
        }

        if (!best.IsFeedIn && others.Find(channel => channel.IsFeedIn) is { } feedIn)
        {
            warnings.Add(new(MeterDoubt.FeedInLeftOut, Text: feedIn.Name));
        }

        // Another table or column of energy may be another meter, or other months.
        if (
            others.FindAll(channel =>
                channel.IsFeedIn == best.IsFeedIn
                && channel.Portion == Portion.Whole
                && (
                    channel.Table != best.Table
                    || (
                        channel.Measure == best.Measure && channel.IsVolume == best.IsVolume && channel.Unit is not null
                    )
                )
            )
            is [_, ..] rivals
        )
        {
            var elsewhere = rivals.FindAll(rival =>
                !chosen.Exists(channel => channel.Table == rival.Table)
                && rival.IsVolume == best.IsVolume
                && !rival.IsStandardVolume
                && !rival.IsUnnamed
            );
            chosen.AddRange(
                elsewhere
                    .GroupBy(rival => rival.Table)
                    .Select(table => table.MinBy(rival => rival.Rank)!)
                    .Where(_ => best.Portion == Portion.Whole)
            );
            if (rivals.FindAll(rival => rival.Table == best.Table) is [_, ..] beside)
            {
                warnings.Add(new(MeterDoubt.OtherSeriesLeftOut, Text: NamesOf([best, .. beside])));
            }
        }

        if (best.IsDirectionUnclear)
        {
            warnings.Add(new(MeterDoubt.DirectionUnclear, Text: best.Name));
        }

        return chosen;
    }

    private static List<Usage> UsagesOf(Channel channel, List<MeterWarning> warnings)
    {
        var samples = ChannelValues.Read(channel, warnings);
        var usages = samples.Count == 0 ? [] : new Intervals(channel, samples, warnings).Place();

        // Only electricity comes in quarter hours, and its watt hours would be far too high for kWh.
        var isPlainlyKwh =
            channel.IsNamedConsumption
            && channel.Measure == Measure.Energy
            && usages is [{ Minutes: 15 }, ..]
            && usages.Average(usage => (double)usage.Kwh) < 3;
        if (channel.Unit is null && !isPlainlyKwh)
        {
            warnings.Add(
                new(
                    channel.Measure == Measure.Power ? MeterDoubt.PowerAssumed : MeterDoubt.UnitAssumed,
                    Text: channel.Name
                )
            );
        }

        return usages;
    }

    /// <summary>Negative values throughout are feed-in. Among positive ones they are feed-in or faults, and no use either way.</summary>
    private static MeterDirection SettleSigns(
        List<List<Usage>> registers,
        MeterDirection direction,
        List<MeterWarning> warnings
    )
    {
        if (
            registers.SelectMany(usages => usages).Where(usage => usage.Kwh < 0).ToList()
            is not [var first, ..] negative
        )
        {
            return direction;
        }

        var isThroughout = !registers.Exists(usages => usages.Exists(usage => usage.Kwh > 0));
        for (var i = 0; i < registers.Count; i++)
        {
            registers[i] = registers[i]
                .ConvertAll(usage => usage with { Kwh = isThroughout ? -usage.Kwh : Math.Max(0, usage.Kwh) });
        }

        if (!isThroughout || direction == MeterDirection.Consumption)
        {
            warnings.Add(
                isThroughout
                    ? new(MeterDoubt.AllNegative)
                    : new(MeterDoubt.NegativeValues, negative.Count, first.Row, Kwh: -negative.Sum(usage => usage.Kwh))
            );
        }

        return isThroughout ? MeterDirection.FeedIn : direction;
    }

    private static List<Channel> Prefer(List<Channel> channels, Predicate<Channel> isBetter) =>
        channels.FindAll(isBetter) is [_, ..] better ? better : channels;

    private static string NamesOf(List<Channel> channels) =>
        string.Join(", ", channels.Select(channel => channel.Name).Distinct());
}
