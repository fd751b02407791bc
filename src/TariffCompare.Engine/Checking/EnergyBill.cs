using TariffCompare.Engine.Comparing;

namespace TariffCompare.Engine.Checking;

/// <summary>What a supplier's bill says.</summary>
internal sealed record EnergyBill
{
    public required string TariffId { get; init; }

    public required LocalDate ContractStart { get; init; }

    /// <summary>Null for <see cref="ContractStart"/>.</summary>
    public LocalDate? SignedOn { get; init; }

    public required LocalDate From { get; init; }

    /// <summary>The last day billed, at most five years after <see cref="From"/>.</summary>
    public required LocalDate To { get; init; }

    public required decimal Kwh { get; init; }

    /// <summary>Euros for energy alone: work cost and base fee, after discounts.</summary>
    public required decimal Amount { get; init; }

    public bool IsGross { get; init; }

    /// <summary>
    /// The yearly consumption given when ordering. Null takes <see cref="Kwh"/> as spread over a year.
    /// </summary>
    public decimal? DeclaredKwh { get; init; }

    /// <summary>Every problem of the bill, named by its property in camel case; none if it can be checked.</summary>
    public IReadOnlyList<RequestProblem> ProblemsFor(ComparisonRequest household, ReferenceData data)
    {
        var starts = RequestRules.Starts;
        var start = Clamp(ContractStart);
        var from = Clamp(From);
        var contract = Shortlist.Find(new Household(household, data), TariffId);
        RequestProblem?[] problems =
        [
            contract is null ? new UnknownTariff("tariffId", TariffId) : null,
            RequestRules.Within("contractStart", ContractStart, starts.Start, starts.End),
            RequestRules.Within("signedOn", SignedOn, RequestRules.FirstSigning, start),
            RequestRules.Within("from", From, start, starts.End),
            RequestRules.Within("to", To, from, from.PlusYears(5).PlusDays(-1)),
            RequestRules.Within("kwh", Kwh, 0, RequestRules.MaxKwh),
            RequestRules.Within("amount", Amount, -100_000_000, 100_000_000),
            RequestRules.Within("declaredKwh", DeclaredKwh, 1, RequestRules.MaxKwh),
        ];
        return [.. problems.OfType<RequestProblem>()];

        LocalDate Clamp(LocalDate day) => LocalDate.Min(LocalDate.Max(day, starts.Start), starts.End);
    }

    /// <summary>A net amount in this bill's terms.</summary>
    internal decimal AsBilled(decimal net) => IsGross ? net + Vat.On(net) : net;
}
