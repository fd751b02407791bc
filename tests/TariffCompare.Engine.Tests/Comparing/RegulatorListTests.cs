using System.Globalization;

namespace TariffCompare.Engine.Tests.Comparing;

/// <summary>Totals from two lists of E-Control's calculator, against the listed offers as they are stored.</summary>
public class RegulatorListTests
{
    public static TheoryData<string> Lines =>
        [.. File.ReadLines(Repository.PathOf("tests/cases/regulator-lists.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(Lines))]
    public void The_total_is_the_recorded_one(string line)
    {
        var cells = line.Split(',');
        var request = new ComparisonRequest
        {
            Commodity = Enum.Parse<Commodity>(cells[0], ignoreCase: true),
            Postcode = cells[1],
            NetworkArea = cells[2],
            Start = Day(cells[3]),
            AnnualKwh = decimal.Parse(cells[4], CultureInfo.InvariantCulture),
            Tariffs = [cells[5]],
        };

        var total = request.Compare(WholeMarket).Offers.Single().Amounts.TotalGross;

        total.Should().BeApproximately(decimal.Parse(cells[6], CultureInfo.InvariantCulture), 0.05m);
    }
}
