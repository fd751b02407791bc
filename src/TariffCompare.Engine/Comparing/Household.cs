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
        Customer = new(
            range.State,
            request.AnnualKwh,
            request.DirectDebit,
            request.EInvoice,
            request.NewCustomer,
            request.FuelLitresPerYear,
            request.CarWashEurPerYear
        );
        var profile = request.Profile ?? LoadProfile.DefaultFor(request.Commodity);
        Weights = data.Profiles.WeightsOf(profile, range.State);
        Prices = prices ?? PriceBook.For(request, data);

        var measured = request.MeasuredMonths is [_, ..] months
            ? MeasuredYear.Of(months, profile, range.State, data.Profiles)
            : null;
        if (measured is null && request.MonthlyKwh is null)
        {
            Cohort = Prices.CohortOf(CohortKey.Of(request, Weights));
            Supply = SupplyOf(Cohort, request.AnnualKwh);
            return;
        }

        var period = BillingPeriod.FirstMonths(request.Start, request.Months);
        (RealKwh, var kwh) = measured is { YearlyKwh: > 0 }
            ? MeasuredSplit.Of(measured, request.AnnualKwh, period, Weights)
            : (default(decimal[]), ConsumptionSplit.OfYearly(request.AnnualKwh, period, Weights));
        if (request.MonthlyKwh is { } monthlyKwh)
        {
            ConsumptionSplit.ReplaceMonths(kwh, period, monthlyKwh);
        }

        Cohort = new(new(period, kwh));
        Supply = SupplyOf(Cohort, multiple: 1);
    }

    public ComparisonRequest Request { get; }

    public ReferenceData Data { get; }

    public Customer Customer { get; }

    public string NetworkArea { get; }

    public DayWeights Weights { get; }

    public Cohort Cohort { get; }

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
            contracts.Add(
                new(
                    this,
                    Tariff.OwnContract(Request.Commodity, Request.Start, own.WorkPriceCtPerKwh, own.BaseFeeEurPerYear)
                )
            );
        }

        return contracts;
    }

    /// <param name="kwh">For each slice.</param>
    public Supply SupplyFor(BillingPeriod period, decimal[] kwh) => SupplyOf(new(new(period, kwh)), multiple: 1);

    private Supply SupplyOf(Cohort cohort, decimal multiple) =>
        new(
            cohort.Shape,
            multiple,
            Request.AnnualKwh,
            cohort.ChargesAt(Data.Charges.At(Request.Commodity, NetworkArea, Request.Postcode))
        );
}
