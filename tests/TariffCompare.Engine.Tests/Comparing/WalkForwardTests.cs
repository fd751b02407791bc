namespace TariffCompare.Engine.Tests.Comparing;

/// <summary>Holds each past outlook, made with only the data known then, against the bill that followed.</summary>
public class WalkForwardTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(Avia)]
    [InlineData(Classic)]
    public void The_real_bill_mostly_lies_inside_a_range_of_useful_width(string tariff)
    {
        var household = tariff == Avia ? Gas("2021-01-01") : Electricity("2021-01-01");
        var newest = Frozen.Market.Newest(IndexSeries.LeadOf(household.Commodity))!.Month;
        List<(LikelyRange Range, decimal Real, decimal Width)> trials = [];
        for (var asOf = Month("2020-12"); asOf.PlusMonths(12) <= newest; asOf = asOf.PlusMonths(1))
        {
            var request = household with { Start = asOf.PlusMonths(1).OnDayOfMonth(1) };
            var range = Outlook.Of((request with { AsOf = asOf }).Compare()).Find(tariff)!.TotalGross;
            var real = request.OfferOf(tariff).Amounts;
            trials.Add((range, real.TotalGross, (range.High - range.Low) / Vat.Add(real.EnergyNet)));
        }

        var (below, above) = (
            trials.Count(trial => trial.Real < trial.Range.Low),
            trials.Count(trial => trial.Real > trial.Range.High)
        );
        var inside = 1 - ((decimal)(below + above) / trials.Count);
        var width = Median([.. trials.Select(trial => trial.Width).Order()]);
        output.WriteLine(
            $"{tariff}: {trials.Count} starts, {inside:P1} inside, {below} below, {above} above, median width {width:F2} times the gross energy cost"
        );

        trials.Should().HaveCountGreaterThanOrEqualTo(60);
        inside.Should().BeInRange(0.7m, 0.9m);
        width.Should().BeLessThanOrEqualTo(1.5m);
    }

    private static decimal Median(decimal[] sorted) =>
        (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
}
