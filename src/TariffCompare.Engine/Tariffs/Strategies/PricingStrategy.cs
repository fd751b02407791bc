using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>A kind of price formula together with one sheet's numbers. Work prices are net ct/kWh.</summary>
public abstract record PricingStrategy
{
    private protected PricingStrategy() { }

    internal virtual OfferKind OfferKind => OfferKind.Fixed;

    /// <summary>Whether a known formula sets the price anew, month by month or hour by hour.</summary>
    internal bool FloatsByFormula => this is Floater or HourlySpot;

    /// <summary>Whether its formula was worked out from a price, and not stated by the supplier.</summary>
    internal virtual bool HasImpliedFormula => false;

    /// <summary>For how long the work price is known to be guaranteed.</summary>
    internal virtual int? GuaranteedMonths => null;

    /// <summary>The series that the formula reads.</summary>
    public abstract IReadOnlyList<IndexSeries> SeriesUsed();

    /// <summary>One price for each calendar month that the input asks for.</summary>
    /// <exception cref="MissingValueException">The formula needs an index value that is not there.</exception>
    internal abstract MonthPrice[] Price(PricingInput input);

    /// <summary>What keeps the formula from pricing a period at all.</summary>
    internal virtual Obstacle? ObstacleFor(PricingInput input) => null;

    /// <summary>
    /// Why the prices of a contract's first months are an estimate at best, whatever the market does.
    /// </summary>
    internal virtual PriceDoubt? DoubtWithin(int months) => HasImpliedFormula ? PriceDoubt.ImpliedFormula : null;
}

/// <summary>A formula that sets a new work price every month, the same for all customers.</summary>
public abstract record Floater : PricingStrategy
{
    private protected Floater() { }

    internal override OfferKind OfferKind => OfferKind.MonthlyIndex;

    /// <summary>How many months older the price is that the first calendar month of supply pays.</summary>
    private protected virtual int FirstMonthLag => 0;

    internal override MonthPrice[] Price(PricingInput input)
    {
        var prices = new MonthPrice[input.MonthCount];
        var startMonth = input.ContractStart.ToYearMonth();
        MonthPrice? previous = null;
        for (var i = 0; i < prices.Length; i++)
        {
            var billed = input.FirstMonth.Plus(i);
            var month = billed == startMonth ? billed.Plus(-FirstMonthLag) : billed;
            prices[i] = input.PublishedPriceFor(month) ?? Formula(month, previous, input);
            previous = prices[i];
        }

        return prices;
    }

    /// <param name="previous">The price of the month before, unless this is the first one billed.</param>
    private protected abstract MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input);
}

/// <summary>What a strategy did to reach one month's price, with the real numbers.</summary>
public abstract record PriceStep;

public sealed record PublishedPriceStep(YearMonth Month) : PriceStep;
