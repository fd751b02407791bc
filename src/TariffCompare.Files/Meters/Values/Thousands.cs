using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Values;

/// <summary>
/// Settles whether <c>1.234</c> is over a thousand: by the column's other cells, else by a household's size.
/// </summary>
internal static class Thousands
{
    private const double HoursOfAMonth = 730;
    private const double KwhPerCubicMetre = 10;

    /// <param name="isReadings">Whether it is the rise of the values that is the use.</param>
    public static bool AreGrouped(Channel channel, EnergyUnit unit, bool isReadings, Findings findings)
    {
        var values = channel.Values;
        var doubtful = channel.Rows.FindAll(row => values[row].Is(Spelling.MaybeGrouped));
        if (doubtful.Count == 0)
        {
            return false;
        }

        if (values.Shows(Spelling.AnyMark))
        {
            if (doubtful.FindIndex(row => values.IsAgainstMark(values[row])) is >= 0 and var against)
            {
                Warn(MeterDoubt.ThousandsAssumed, doubtful[against]);
            }

            return false;
        }

        var hours = HoursPerRow(channel);
        var standsAmongHundreds =
            doubtful.TrueForAll(row => Math.Abs(values[row].Number) < 20)
            && channel.Rows.Count(row => values[row] is { IsWholeNumber: true, Value: >= 100 }) * 20 > doubtful.Count;
        var areGrouped =
            standsAmongHundreds || LoadWithDecimals(channel, doubtful, unit, isReadings, hours) < HouseholdLoad.Least;
        if (areGrouped)
        {
            Warn(MeterDoubt.ThousandsAssumed, doubtful[0]);
        }
        else if (hours >= 27 * 24 && values[doubtful[0]].Is(Spelling.Point))
        {
            Warn(MeterDoubt.DecimalsAssumed, doubtful[0]);
        }

        return areGrouped;

        void Warn(MeterDoubt kind, int row) =>
            findings.Add(new MeterWarning(kind, Row: channel.Table.RowNumbers[row], Text: values.TextAt(row)));
    }

    /// <summary>The mean load in kW if the mark is a decimal mark.</summary>
    private static double LoadWithDecimals(
        Channel channel,
        List<int> rows,
        EnergyUnit unit,
        bool isReadings,
        double hoursPerRow
    )
    {
        var numbers = rows.ConvertAll(row => (double)Math.Abs(channel.Values[row].Number));
        var perRow = isReadings ? (numbers.Max() - numbers.Min()) / Math.Max(numbers.Count - 1, 1) : numbers.Average();
        if (channel.Opening is { } opening)
        {
            perRow = rows.Average(row =>
                (double)
                    Math.Abs(
                        channel.Values[row].Number - (opening[row].Kind == FieldKind.Number ? opening[row].Number : 0)
                    )
            );
        }

        // Only a meter that counts whole kWh can have a point of thousands, and it is not read by the hour.
        if (isReadings && (hoursPerRow < 23 || perRow == 0))
        {
            return double.MaxValue;
        }

        return unit.Quantity switch
        {
            Quantity.Power => perRow * (double)unit.Factor,
            Quantity.Volume => perRow * KwhPerCubicMetre / hoursPerRow,
            _ => perRow * (double)unit.Factor / hoursPerRow,
        };
    }

    private static double HoursPerRow(Channel channel)
    {
        var times = channel
            .Rows.Take(50)
            .Select(row => channel.Axis.At(row, channel.Values)?.Time)
            .OfType<DateTime>()
            .Distinct()
            .Order()
            .ToList();
        var gaps = times.Zip(times.Skip(1), (one, next) => (next - one).TotalHours).Order().ToList();
        return gaps.Count > 0 ? gaps[gaps.Count / 2] : HoursOfAMonth;
    }
}
