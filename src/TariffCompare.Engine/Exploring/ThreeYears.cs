using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Exploring;

/// <summary>One offer over its first three contract years. Amounts are gross euros.</summary>
internal sealed class ThreeYears
{
    private ThreeYears(Offer offer)
    {
        var bill = offer.Contract.ExplainedBill()!.Value.Bill;
        var statement = StatementWriter.Write(bill);
        var lastDay = bill.Supply.Period.Days.End;
        Offer = offer;
        Years = [.. YearsOf(statement)];
        Months = [.. MonthsOf(statement)];
        Events =
        [
            .. EventsOf(offer, bill).Where(happening => happening.Day <= lastDay).OrderBy(happening => happening.Day),
        ];
    }

    /// <summary>Priced for all three years.</summary>
    public Offer Offer { get; }

    public IReadOnlyList<YearTotal> Years { get; }

    public IReadOnlyList<RunningTotal> Months { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<ContractEvent> Events { get; }

    /// <summary>How much more the second year costs than the first; negative if less.</summary>
    public decimal SecondYearRise => Years[1].TotalGross - Years[0].TotalGross;

    /// <summary>Every offer for the request with its period set to 36 months, best first.</summary>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static (Comparison Comparison, IReadOnlyList<ThreeYears> Offers) Of(
        ComparisonRequest request,
        ReferenceData data
    )
    {
        var comparison = Comparison.Of(request with { Months = 36 }, data);
        return (comparison, [.. comparison.Offers.Select(offer => new ThreeYears(offer))]);
    }

    private static IEnumerable<YearTotal> YearsOf(Statement statement)
    {
        var soFar = 0m;
        foreach (var year in statement.Years)
        {
            soFar += year.Amounts.TotalGross;
            yield return new YearTotal(year.Amounts.TotalGross, soFar);
        }
    }

    private static IEnumerable<RunningTotal> MonthsOf(Statement statement)
    {
        var soFar = 0m;
        foreach (var month in statement.Months)
        {
            soFar += month.Amounts.TotalGross;
            yield return new RunningTotal(month.Month, soFar, month.Basis);
        }
    }

    private static IEnumerable<ContractEvent> EventsOf(Offer offer, Bill bill)
    {
        var steps = bill.Prices.Months.Select(price => price.Step).OfType<ReviewStep>();
        var reviews = steps.Select(review => new PricesReviewed(review.Date, review.WorkPrice, review.BaseFee));
        return ContractEnds.Of(offer).Concat(reviews);
    }
}

/// <param name="SoFar">This year and those before it.</param>
internal sealed record YearTotal(decimal TotalGross, decimal SoFar);

/// <param name="SoFar">From the start to the end of the month.</param>
/// <param name="Basis">That of the month's prices.</param>
internal readonly record struct RunningTotal(YearMonth Month, decimal SoFar, Basis Basis);

/// <param name="Day">The first day on which the new terms apply.</param>
public abstract record ContractEvent(LocalDate Day);

/// <param name="WorthGross">What the discount took off the first year's bill.</param>
internal sealed record DiscountEnds(LocalDate Day, decimal WorthGross) : ContractEvent(Day);

internal sealed record GuaranteeEnds(LocalDate Day) : ContractEvent(Day);

internal sealed record PricesReviewed(LocalDate Day, PriceReview WorkPrice, PriceReview BaseFee) : ContractEvent(Day);
