namespace TariffCompare.Engine.Tariffs;

/// <summary>Who can have a tariff.</summary>
public sealed record Eligibility
{
    /// <summary>Empty for all of Austria.</summary>
    public IReadOnlyList<State> States { get; init; } = [];

    public decimal? MinKwh { get; init; }

    public decimal? MaxKwh { get; init; }

    public bool NeedsDirectDebit { get; init; }

    public bool NeedsEInvoice { get; init; }

    internal IEnumerable<Obstacle> ObstaclesFor(Customer customer)
    {
        if (States.Count > 0 && !States.Contains(customer.State))
        {
            yield return new OutsideSupplyArea(States);
        }

        if (customer.AnnualKwh < MinKwh)
        {
            yield return new BelowMinimum(MinKwh.Value);
        }

        if (customer.AnnualKwh > MaxKwh)
        {
            yield return new AboveMaximum(MaxKwh.Value);
        }

        if (NeedsDirectDebit && !customer.DirectDebit)
        {
            yield return new DirectDebitNeeded();
        }

        if (NeedsEInvoice && !customer.EInvoice)
        {
            yield return new EInvoiceNeeded();
        }
    }
}
