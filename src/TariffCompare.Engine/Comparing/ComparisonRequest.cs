using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>A household and a period. <see cref="RequestRules"/> holds each field's limits.</summary>
public sealed record ComparisonRequest
{
    public required Commodity Commodity { get; init; }

    public required string Postcode { get; init; }

    /// <summary>The declared consumption. It decides limits, tiers and network zones.</summary>
    public required decimal AnnualKwh { get; init; }

    /// <summary>The first day of supply.</summary>
    public required LocalDate Start { get; init; }

    public int Months { get; init; } = 12;

    /// <summary>Null for the postcode's first.</summary>
    public string? NetworkArea { get; init; }

    /// <summary>Null for a household's.</summary>
    public LoadProfile? Profile { get; init; }

    /// <summary>Quantities billed for single months instead of their share by profile.</summary>
    public IReadOnlyDictionary<YearMonth, decimal>? MonthlyKwh { get; init; }

    /// <summary>
    /// What the meter counted. It sets each contract year's total, which the profile still splits; see
    /// <see cref="BillingChoice"/> for monthly bills. A spot tariff, and any with <see cref="QuarterHourMetering"/>,
    /// is billed on the months as they were measured.
    /// All months are scaled if <see cref="AnnualKwh"/> is not their <see cref="MeasuredYear.YearlyKwh"/>.
    /// </summary>
    public IReadOnlyList<MeasuredMonth>? MeasuredMonths { get; init; }

    /// <summary>Whether the meter reports quarter hours, which earns the network's off-peak discount.</summary>
    public bool QuarterHourMetering { get; init; }

    /// <summary>The household's own hours. They also stand for the same calendar month of other years.</summary>
    public IReadOnlyDictionary<YearMonth, MonthLoad>? MonthlyLoad { get; init; }

    public bool DirectDebit { get; init; } = true;

    public bool EInvoice { get; init; } = true;

    public bool NewCustomer { get; init; } = true;

    /// <summary>False leaves out first-year discounts and free days; perks stay.</summary>
    public bool OneOffDiscounts { get; init; } = true;

    /// <summary>Null for the one that is best for this customer.</summary>
    public string? BonusPackage { get; init; }

    public decimal FuelLitresPerYear { get; init; }

    public decimal CarWashEurPerYear { get; init; }

    /// <summary>Null for <see cref="Start"/>.</summary>
    public LocalDate? SignedOn { get; init; }

    /// <summary>The share of an indexed rise that the supplier passes on.</summary>
    public decimal IncreasePassThrough { get; init; } = 1;

    public OwnContract? OwnContract { get; init; }

    /// <summary>The id of the tariff that the customer is on, in place of <see cref="OwnContract"/>.</summary>
    public string? OwnTariff { get; init; }

    /// <summary>
    /// Only the tariffs with these ids are priced, whatever their standing. Null for all that take part.
    /// </summary>
    public IReadOnlyList<string>? Tariffs { get; init; }

    /// <summary>How many offers <see cref="Comparison.TopOffers"/> keeps; null for all.</summary>
    public int? Top { get; init; }

    public Scenario Scenario { get; init; }

    /// <summary>Index values and published prices of later months are ignored, and so forecast.</summary>
    public YearMonth? AsOf { get; init; }

    /// <summary>Laid over the known values after <see cref="AsOf"/> has cut them.</summary>
    public IReadOnlyList<IndexValue> IndexValues { get; init; } = [];

    public decimal MarketChangePercent { get; init; }

    internal LoadProfile ProfileOrUsual => Profile ?? LoadProfile.DefaultFor(Commodity);
}

/// <summary>The net prices of the customer's current contract.</summary>
public sealed record OwnContract(decimal WorkPriceCtPerKwh, decimal BaseFeeEurPerYear);
