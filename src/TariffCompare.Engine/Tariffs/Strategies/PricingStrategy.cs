using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>A kind of price formula together with one sheet's numbers. Work prices are net ct/kWh.</summary>
public abstract record PricingStrategy
{
    private protected PricingStrategy() { }

    /// <summary>The series that the formula reads.</summary>
    public abstract IReadOnlyList<IndexSeries> SeriesUsed();

    /// <summary>One price for each calendar month of the context.</summary>
    /// <exception cref="MissingValueException">The formula needs an index value that is not there.</exception>
    internal abstract MonthPrice[] Price(PricingContext context);

    /// <summary>What keeps the formula from pricing a period at all.</summary>
    internal virtual Obstacle? ObstacleFor(PricingContext context) => null;
}

/// <summary>A formula that sets a new work price every month, the same for all customers.</summary>
public abstract record Floater : PricingStrategy
{
    private protected Floater() { }

    /// <summary>How many months older the price is that the first calendar month of supply pays.</summary>
    private protected virtual int FirstMonthLag => 0;

    internal override MonthPrice[] Price(PricingContext context)
    {
        var prices = new MonthPrice[context.MonthCount];
        var (firstMonth, startMonth) = (context.FirstMonth.Ordinal(), context.ContractStart.MonthOrdinal());
        for (var i = 0; i < prices.Length; i++)
        {
            var ordinal = firstMonth + i - (firstMonth + i == startMonth ? FirstMonthLag : 0);
            if (context.KnownPrices?.TryGet(ordinal, out var known) == true)
            {
                prices[i] = known with { BaseFeePerYear = context.BaseFeePerYear };
                continue;
            }

            var month = Months.FromOrdinal(ordinal);
            prices[i] = context.PublishedPriceFor(month) ?? Formula(month, i == 0 ? null : prices[i - 1], context);
            context.KnownPrices?.Keep(ordinal, prices[i]);
        }

        return prices;
    }

    /// <param name="previous">The price of the month before, unless this is the first one billed.</param>
    private protected abstract MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingContext context);
}

/// <summary>What a strategy did to reach one month's price, with the real numbers.</summary>
public abstract record PriceStep;

public sealed record PublishedPriceStep(YearMonth Month) : PriceStep;
