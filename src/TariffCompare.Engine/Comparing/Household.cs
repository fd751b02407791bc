using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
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

        var profile = request.Profile ?? LoadProfile.DefaultFor(request.Commodity);
        Weights = data.Profiles.WeightsOf(profile, place.State);

        var period = BillingPeriod.FirstMonths(request.Start, request.Months);
        var measured = MeasuredOver(period, profile);
        RealKwh = measured?.Real;
        Supply = SupplyFor(period, BilledKwhOver(period, measured));
    }

    public ComparisonRequest Request { get; }

    public ReferenceData Data { get; }

    public MarketView Market { get; }

    public string NetworkArea { get; }

    public Customer Customer { get; }

    public bool IsInKleinwalsertal => Request.Postcode is "6991" or "6992" or "6993";

    public DayWeights Weights { get; }

    /// <summary>What the meter would count in each slice; null without measured months.</summary>
    public decimal[]? RealKwh { get; }

    public Supply Supply { get; }

    /// <param name="kwh">For each slice.</param>
    public Supply SupplyFor(BillingPeriod period, decimal[] kwh)
    {
        var charges = Data.Charges.At(Request.Commodity, NetworkArea, Request.Postcode);
        return new Supply(new BilledKwh(period, kwh), Request.AnnualKwh, charges);
    }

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

    private decimal[] BilledKwhOver(BillingPeriod period, MeasuredSplit? measured)
    {
        var kwh = measured?.ByProfile ?? ConsumptionSplit.OfYearly(Request.AnnualKwh, period, Weights);
        if (Request.MonthlyKwh is { } monthlyKwh)
        {
            ConsumptionSplit.ReplaceMonths(kwh, period, monthlyKwh);
        }

        return kwh;
    }
}
