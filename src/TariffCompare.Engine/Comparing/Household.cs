using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A checked request with everything looked up that does not depend on the tariff.</summary>
internal sealed class Household
{
    /// <param name="prices">The book of a request with the same market, to save building it again.</param>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public Household(ComparisonRequest request, ReferenceData data, PriceBook? prices = null)
    {
        RequestRules.Require(RequestRules.Check(request, data));
        (Request, Data) = (request, data);

        var range = data.Charges.Locate(request.Postcode)!;
        NetworkArea = request.NetworkArea ?? range.AreasFor(request.Commodity)[0];
        Customer = new(range.State, request.AnnualKwh, request.DirectDebit, request.EInvoice, request.NewCustomer, request.FuelLitresPerYear, request.CarWashEurPerYear);
        var profile = request.Profile ?? LoadProfile.DefaultFor(request.Commodity);
        Weights = data.Profiles.WeightsOf(profile, range.State);

        var period = BillingPeriod.FirstMonths(request.Start, request.Months);
        (RealKwh, var kwh) = request.MeasuredMonths is [_, ..] months && MeasuredYear.Of(months, profile, range.State, data.Profiles) is { YearlyKwh: > 0 } measured
            ? MeasuredSplit.Of(measured, request.AnnualKwh, period, Weights)
            : (default(decimal[]), ConsumptionSplit.OfYearly(request.AnnualKwh, period, Weights));
        if (request.MonthlyKwh is { } monthlyKwh)
        {
            ConsumptionSplit.ReplaceMonths(kwh, period, monthlyKwh);
        }

        Supply = SupplyFor(period, kwh);
        Prices = prices ?? PriceBook.For(request, data);
    }

    public ComparisonRequest Request { get; }

    public ReferenceData Data { get; }

    public Customer Customer { get; }

    public string NetworkArea { get; }

    public DayWeights Weights { get; }

    public Supply Supply { get; }

    /// <summary>What the meter would count in each slice; null without measured months.</summary>
    public decimal[]? RealKwh { get; }

    public PriceBook Prices { get; }

    /// <summary>The commodity's tariffs, and the customer's own contract if there is one.</summary>
    public List<Contract> Contracts()
    {
        List<Contract> contracts = [];
        for (var i = 0; i < Data.Tariffs.Count; i++)
        {
            if (Data.Tariffs[i].Commodity == Request.Commodity)
            {
                contracts.Add(new(this, Data.Tariffs[i]));
            }
        }

        if (Request.OwnContract is { } own)
        {
            contracts.Add(new(this, Tariff.OwnContract(Request.Commodity, Request.Start, own.WorkPriceCtPerKwh, own.BaseFeeEurPerYear)));
        }

        return contracts;
    }

    public Supply SupplyFor(BillingPeriod period, decimal[] kwh) =>
        new(period, kwh, Request.AnnualKwh, Data.Charges.At(Request.Commodity, NetworkArea, Request.Postcode));
}
