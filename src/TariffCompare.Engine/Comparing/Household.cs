using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A checked request with everything looked up that does not depend on the tariff.</summary>
internal sealed class Household
{
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public Household(ComparisonRequest request, ReferenceData data)
    {
        RequestRules.Require(RequestRules.Check(request, data));
        (Request, Data) = (request, data);

        var range = data.Charges.Locate(request.Postcode)!;
        NetworkArea = request.NetworkArea ?? range.AreasFor(request.Commodity)[0];
        Customer = new(range.State, request.AnnualKwh, request.DirectDebit, request.EInvoice, request.NewCustomer, request.FuelLitresPerYear, request.CarWashEurPerYear);
        Weights = data.Profiles.WeightsOf(request.Profile ?? LoadProfile.DefaultFor(request.Commodity), range.State);

        var period = BillingPeriod.FirstMonths(request.Start, request.Months);
        var kwh = ConsumptionSplit.OfYearly(request.AnnualKwh, period, Weights);
        if (request.MonthlyKwh is { } monthlyKwh)
        {
            ConsumptionSplit.ReplaceMonths(kwh, period, monthlyKwh);
        }

        Supply = SupplyFor(period, kwh);

        var known = request.AsOf is { } asOf ? data.Market.Until(asOf) : data.Market;
        Market = MarketScenario.Level(request.IndexValues.Count > 0 ? known.With(request.IndexValues) : known, request.MarketChangePercent);
    }

    public ComparisonRequest Request { get; }

    public ReferenceData Data { get; }

    public Customer Customer { get; }

    public string NetworkArea { get; }

    public DayWeights Weights { get; }

    public Supply Supply { get; }

    public MarketScenario Market { get; }

    /// <summary>The commodity's tariffs, and the customer's own contract if there is one.</summary>
    public IEnumerable<Contract> Contracts()
    {
        var tariffs = Data.Tariffs.Where(tariff => tariff.Commodity == Request.Commodity);
        if (Request.OwnContract is { } own)
        {
            tariffs = tariffs.Append(Tariff.OwnContract(Request.Commodity, Request.Start, own.WorkPriceCtPerKwh, own.BaseFeeEurPerYear));
        }

        return tariffs.Select(tariff => new Contract(this, tariff));
    }

    public Supply SupplyFor(BillingPeriod period, decimal[] kwh) =>
        new(period, kwh, Request.AnnualKwh, Data.Charges.At(Request.Commodity, NetworkArea, Request.Postcode));
}
