using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A checked request with everything looked up that does not depend on the tariff.</summary>
internal sealed class Household
{
    /// <param name="market">That of a request with the same market fields, to save building it again.</param>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public Household(ComparisonRequest request, ReferenceData data, MarketView? market = null)
    {
        RequestRules.Require(RequestRules.Check(request, data));
        Request = request;
        Data = data;
        Market = market ?? MarketView.Of(request, data);

        var place = data.Charges.Locate(request.Postcode)!;
        NetworkArea = request.NetworkArea ?? place.AreasFor(request.Commodity)[0];
        Customer = CustomerIn(place.State);

        var profile = request.ProfileOrUsual;
        Weights = data.Profiles.WeightsOf(profile, place.State);
        Hours = new HouseholdHours(request.MonthlyLoad, profile, request.AsOf, data.Hours);

        var period = BillingPeriod.FirstMonths(request.Start, request.Months);
        var measured = MeasuredOver(period, profile);

        // A meter that reports its quarter hours leaves nothing for a profile to split.
        RealKwh = ReportsQuarterHours ? null : measured?.Real;
        var split = ReportsQuarterHours ? measured?.Real : measured?.ByProfile;
        Supply = SupplyWithGivenMonths(period, split ?? ConsumptionSplit.OfYearly(request.AnnualKwh, period, Weights));
    }

    public ComparisonRequest Request { get; }

    public ReferenceData Data { get; }

    public MarketView Market { get; }

    public string NetworkArea { get; }

    public Customer Customer { get; }

    public bool IsInKleinwalsertal => Request.Postcode is "6991" or "6992" or "6993";

    public DayWeights Weights { get; }

    public HouseholdHours Hours { get; }

    /// <summary>What the meter would count in each slice; null unless a yearly bill splits that by profile.</summary>
    public decimal[]? RealKwh { get; }

    public Supply Supply { get; }

    /// <summary>As a spot tariff bills it, which always goes by what the meter counted.</summary>
    public Supply MeteredSupply =>
        field ??= RealKwh is null ? Supply : SupplyWithGivenMonths(Supply.Period, [.. RealKwh]);

    private bool ReportsQuarterHours => Request is { QuarterHourMetering: true, Commodity: Commodity.Electricity };

    // All spot offers of a comparison share them.
    private SpotFactors SpotFactorsOfOwnPeriod => field ??= Hours.SpotFactorsOver(Supply.Period);

    /// <param name="kwh">For each slice.</param>
    public Supply SupplyFor(BillingPeriod period, decimal[] kwh)
    {
        var charges = Data.Charges.At(Request.Commodity, NetworkArea, Request.Postcode);
        var offPeak = ReportsQuarterHours ? new OffPeakDiscount(Hours, Data.Hours) : null;
        return new Supply(new BilledKwh(period, kwh), Request.AnnualKwh, charges, offPeak);
    }

    public SpotFactors SpotFactorsOver(BillingPeriod period) =>
        period == Supply.Period ? SpotFactorsOfOwnPeriod : Hours.SpotFactorsOver(period);

    private Customer CustomerIn(State state) =>
        new(
            state,
            NetworkArea,
            Request.AnnualKwh,
            Request.DirectDebit,
            Request.EInvoice,
            Request.NewCustomer,
            Request.FuelLitresPerYear,
            Request.CarWashEurPerYear
        );

    private MeasuredSplit? MeasuredOver(BillingPeriod period, LoadProfile profile)
    {
        if (Request.MeasuredMonths is not { Count: > 0 } months)
        {
            return null;
        }

        var year = MeasuredYear.Of(months, profile, Customer.State, Data.Profiles);
        return year.YearlyKwh > 0 ? MeasuredSplit.Of(year, Request.AnnualKwh, period, Weights) : null;
    }

    private Supply SupplyWithGivenMonths(BillingPeriod period, decimal[] kwh)
    {
        if (Request.MonthlyKwh is { } monthlyKwh)
        {
            ConsumptionSplit.ReplaceMonths(kwh, period, monthlyKwh);
        }

        return SupplyFor(period, kwh);
    }
}
