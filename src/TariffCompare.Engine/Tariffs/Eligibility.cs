namespace TariffCompare.Engine.Tariffs;

/// <summary>Who can have a tariff.</summary>
public sealed record Eligibility
{
    /// <summary>Empty for all of Austria.</summary>
    public IReadOnlyList<State> States { get; init; } = [];

    /// <summary>The network areas in which it is sold; null for all.</summary>
    public IReadOnlyList<string>? Areas { get; init; }

    public decimal? MinKwh { get; init; }

    public decimal? MaxKwh { get; init; }

    public bool NeedsDirectDebit { get; init; }

    public bool NeedsEInvoice { get; init; }

    internal bool IsSoldIn(string networkArea) => Areas is null || Areas.Contains(networkArea);

    internal List<Obstacle> ObstaclesFor(Customer customer)
    {
        List<Obstacle> obstacles = [];
        if (States.Count > 0 && !States.Contains(customer.State))
        {
            obstacles.Add(new OutsideSupplyArea(States));
        }

        if (!IsSoldIn(customer.NetworkArea))
        {
            obstacles.Add(new OutsideNetworkAreas(Areas!));
        }

        if (customer.AnnualKwh < MinKwh)
        {
            obstacles.Add(new BelowMinimum(MinKwh.Value));
        }

        if (customer.AnnualKwh > MaxKwh)
        {
            obstacles.Add(new AboveMaximum(MaxKwh.Value));
        }

        if (NeedsDirectDebit && !customer.DirectDebit)
        {
            obstacles.Add(new DirectDebitNeeded());
        }

        if (NeedsEInvoice && !customer.EInvoice)
        {
            obstacles.Add(new EInvoiceNeeded());
        }

        return obstacles;
    }
}
