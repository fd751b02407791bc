using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>The series that say most directly what was drawn from the grid, or else what was fed in.</summary>
/// <param name="Chosen">
/// The best first; then its other registers, and what continues it in other tables or columns.
/// </param>
/// <param name="StandIns">Counted only for the time in which the chosen ones have no value.</param>
/// <param name="IsUsersChoice">Whether the user named the column.</param>
internal sealed record Selection(List<Channel> All, List<Channel> Chosen, List<Channel> StandIns, bool IsUsersChoice)
{
    public Channel Best => Chosen[0];

    /// <param name="column">The name of the series that the user wants; null to work it out.</param>
    /// <exception cref="UnreadableFileException">There is no such series, or none that holds energy.</exception>
    public static Selection Among(List<Channel> all, string? column)
    {
        var energy = all.FindAll(channel => channel.Meaning.IsEnergy);
        var chosen = column is null
            ? Likeliest(energy)
            : all.FindAll(channel => channel.Name == column && channel.Meaning.IsEnergy);
        if (chosen.Count == 0)
        {
            var names = string.Join(", ", (column is null ? all : energy).Select(channel => channel.Name).Distinct());
            throw new UnreadableFileException(
                column is null ? FileFault.NoEnergyColumn : FileFault.NoSuchColumn,
                value: names
            );
        }

        if (column is null)
        {
            chosen.AddRange(Continuations(chosen, energy));
        }

        var standIns = energy.FindAll(channel => !chosen.Contains(channel) && StandsIn(channel, chosen[0]));
        return new Selection(all, chosen, standIns, IsUsersChoice: column is not null);
    }

    private static List<Channel> Likeliest(List<Channel> channels)
    {
        var inOneDirection = channels
            .Prefer(channel => channel.RunsThroughTime)
            .Prefer(channel =>
                channel.HasEnergy && channel.Meaning is { IsVolume: false, Portion: <= Portion.Residual }
            )
            .Prefer(channel => !channel.Meaning.IsOutward);
        return MostDirect(inOneDirection);
    }

    private static List<Channel> MostDirect(List<Channel> channels)
    {
        var named = channels
            .Prefer(channel => !channel.Meaning.IsVolume)
            .Prefer(channel => !channel.Meaning.IsStandardVolume)
            .Prefer(channel => !channel.Meaning.IsUnnamed);

        // A home with panels consumes more than it buys, whichever of the two is given in the handier form.
        var bought = Least(named, channel => channel.Meaning.Portion)
            .Prefer(channel => channel.Meaning.Flow == Flow.FromGrid);
        var plainest = Least(Least(bought, channel => channel.Meaning.Measure), channel => channel.Meaning.Flow);
        return plainest.Prefer(channel => channel.Meaning.Portion == Portion.Whole && IsTotal(channel, plainest));
    }

    private static List<Channel> Least<TRank>(List<Channel> channels, Func<Channel, TRank> rank)
        where TRank : struct, Enum
    {
        var least = channels.Select(rank).DefaultIfEmpty().Min();
        return channels.FindAll(channel => rank(channel).Equals(least));
    }

    /// <summary>
    /// Whether it is headed as a total, or is the sum of the columns beside it, such as three phases.
    /// </summary>
    private static bool IsTotal(Channel channel, List<Channel> rivals)
    {
        var parts = rivals.FindAll(other => other != channel && other.Rows == channel.Rows);
        if (channel.Meaning.Says(Vocabulary.Total))
        {
            return true;
        }

        return parts.Count > 1
            && channel.Rows.TrueForAll(row =>
            {
                var sum = parts.Sum(part => NumberIn(part.Values[row]));
                return Math.Abs(sum - NumberIn(channel.Values[row])) <= 0.01m * parts.Count;
            });
    }

    private static decimal NumberIn(Field field) => field.Kind == FieldKind.Number ? field.Number : 0;

    /// <summary>Each further table's best series of the same kind, which may hold other months.</summary>
    private static List<Channel> Continuations(List<Channel> chosen, List<Channel> energy)
    {
        var best = chosen[0].Meaning;
        var alike = energy.Where(channel =>
            channel.Meaning.IsOutward == best.IsOutward
            && channel.Meaning.IsVolume == best.IsVolume
            && channel.Meaning.IsStandardVolume == best.IsStandardVolume
            && channel.Meaning.Portion == best.Portion
            && (best.IsUnnamed || !channel.Meaning.IsUnnamed)
            && (channel.RunsThroughTime || channel.Name == chosen[0].Name)
        );
        var elsewhere = alike
            .GroupBy(channel => channel.Table)
            .Where(table => !chosen.Exists(channel => channel.Table == table.Key));
        return [.. elsewhere.SelectMany(table => MostDirect([.. table]))];
    }

    // Before a household joins a community, the whole and the supplier's part are the same, and files fill only one.
    private static bool StandsIn(Channel channel, Channel best)
    {
        var meaning = channel.Meaning;
        if (meaning.IsOutward != best.Meaning.IsOutward || meaning.IsUnnamed)
        {
            return false;
        }

        return (best.Meaning.Portion, meaning.Portion) switch
        {
            (Portion.Whole, Portion.Residual) or (Portion.Residual, Portion.Whole) => true,
            (Portion.Whole, Portion.Whole) => ContinuesIt(),
            _ => false,
        };

        bool ContinuesIt() =>
            channel.HasEnergy && meaning.IsVolume == best.Meaning.IsVolume && channel.TakesTurnsWith(best);
    }
}
