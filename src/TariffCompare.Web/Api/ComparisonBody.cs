using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace TariffCompare.Web.Api;

/// <summary>A request as it arrives. Everything may be null, so that each missing field can be named.</summary>
internal sealed class ComparisonBody
{
    [Required, Description("`gas` or `electricity`")]
    public string? Commodity { get; set; }

    [Required, Description("Four digits, as text")]
    public string? Postcode { get; set; }

    [Required, Description("The declared yearly consumption, 1 to 10,000,000")]
    public decimal? AnnualKwh { get; set; }

    [Description(
        "The first day of supply, such as `2027-01-01`, in the years 2019 to 2040. Default: the first of next month"
    )]
    public string? Start { get; set; }

    [Description("1 to 60. Default: 12")]
    public int? Months { get; set; }

    [Description("Default: the postcode's first")]
    public string? NetworkArea { get; set; }

    [Description(
        "Gas: `house` (default), `flat`, `business`, `even`. "
            + "Electricity: `h0` (default), `g0`, `l0`, `pv`, `pv-battery`"
    )]
    public string? Profile { get; set; }

    [Description(
        "The kWh billed for single months, such as `{\"2025-01\": 2600}`. Months outside the period are ignored"
    )]
    public Dictionary<string, decimal>? MonthlyKwh { get; set; }

    [Description("Whether the meter reports quarter hours, which earns the off-peak discount. Default: false")]
    public bool? QuarterHourMetering { get; set; }

    [Description("The household's own hours, as in a meter file's `loadByMonth`. They also stand for other years")]
    public Dictionary<string, MonthLoadBody?>? MonthlyLoad { get; set; }

    [Description("Default: true")]
    public bool? DirectDebit { get; set; }

    [Description("Default: true")]
    public bool? EInvoice { get; set; }

    [Description("Default: true")]
    public bool? NewCustomer { get; set; }

    [Description("False leaves out first-year discounts and free days; perks stay. Default: true")]
    public bool? OneOffDiscounts { get; set; }

    [Description("AVIA gas: `10-days`, `fuel-and-5-days` or `wash-and-fuel`. Default: the best")]
    public string? BonusPackage { get; set; }

    [Description("What the customer would really buy at the partner stations. Default: 0")]
    public decimal? FuelLitresPerYear { get; set; }

    [Description("What the customer would really spend at the partner car wash. Default: 0")]
    public decimal? CarWashEurPerYear { get; set; }

    [Description("The day of signing, not after `start`. Default: `start`")]
    public string? SignedOn { get; set; }

    [Description("The share of an indexed rise that is passed on, 0 to 1. Default: 1")]
    public decimal? IncreasePassThrough { get; set; }

    [Description("The current contract, by its two net prices or by its tariff; adds the offer `own-contract`")]
    public OwnContractBody? OwnContract { get; set; }

    [Description(
        "Ids from `GET /api/v1/tariffs`. Only these are priced, whatever their standing. Default: all that take part"
    )]
    public List<string?>? Tariffs { get; set; }

    [Description("Current offers first, then the others, cut to this many; the own contract is added. Default: all")]
    public int? Top { get; set; }

    [Description("`stay` (default): the market stays where it is. `settle`: it returns to its usual level")]
    public string? Scenario { get; set; }

    [Description("A month such as `2026-04`. Stored index values of later months are ignored, and so forecast")]
    public string? AsOf { get; set; }

    [Description("Laid over the stored values for this request, such as `{\"egix\": {\"2027-01\": 40.5}}`")]
    public Dictionary<string, Dictionary<string, decimal>?>? IndexValues { get; set; }

    [Description("Moves the market after its newest value, −90 to 1,000. Default: 0")]
    public decimal? MarketChangePercent { get; set; }
}

internal sealed class OwnContractBody
{
    [Description("Needed without `tariff`")]
    public decimal? WorkPriceCtPerKwh { get; set; }

    [Description("Needed without `tariff`")]
    public decimal? BaseFeeEurPerYear { get; set; }

    [Description("The id of the tariff that the household is on. It is priced without its one-off discounts")]
    public string? Tariff { get; set; }
}

internal sealed class MonthLoadBody
{
    [Description("The day-ahead price weighted by the load, over its plain mean; −1,000 to 10,000")]
    public decimal? SpotFactor { get; set; }

    [Description("The share of the kWh in the month's off-peak window, 0 to 1")]
    public decimal? OffPeakShare { get; set; }

    [Description("Accepted and ignored")]
    public decimal? PeakKw { get; set; }
}
