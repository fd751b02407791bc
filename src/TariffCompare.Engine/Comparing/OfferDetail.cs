using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>One offer with its working: lines, months, formulas and instalment.</summary>
public sealed class OfferDetail
{
    private OfferDetail(Offer offer)
    {
        Offer = offer;
        Statement = StatementWriter.Write(offer.Bill);
        Kwh = offer.Kwh;
        Co2Kg = Kwh * offer.Sheet.Terms.Mix?.Co2GramsPerKwh / 1000;
        Instalment = InstalmentOf(offer);
        Packages = [.. offer.Sheet.BonusPackages.Select(package => WorthOf(package, offer))];
        IndexedBaseFee = IndexedBaseFeeOf(offer);
    }

    public Offer Offer { get; }

    public Statement Statement { get; }

    /// <summary>The quantity billed in the whole period.</summary>
    public decimal Kwh { get; }

    /// <summary>By the sheet's energy mix; null if it gives none.</summary>
    public decimal? Co2Kg { get; }

    /// <summary>Null when a value is missing for the rest of the first year.</summary>
    public Instalment? Instalment { get; }

    public IReadOnlyList<PackageWorth> Packages { get; }

    public IndexedBaseFee? IndexedBaseFee { get; }

    /// <summary>
    /// Of any tariff, whatever its standing; null if the household cannot have it, or it cannot be priced.
    /// </summary>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static OfferDetail? Of(ComparisonRequest request, string tariffId, ReferenceData data)
    {
        var contract = Shortlist.Find(new Household(request, data), tariffId);
        if (contract is null || contract.Obstacles().Count > 0)
        {
            return null;
        }

        return contract.ExplainedBill() is { } billed ? new OfferDetail(new Offer(contract, billed)) : null;
    }

    private static Instalment? InstalmentOf(Offer offer)
    {
        var household = offer.Contract.Household;
        var request = household.Request with { Months = 12, BonusPackage = offer.BonusPackage?.Id };
        var firstYear = new Household(request, household.Data, household.Market);
        var contract = offer.Contract.For(firstYear);
        var (billed, _) = contract.BillFor(contract.Supply);
        return billed is { Bill: var bill } ? Instalment.Of(bill, offer.Sheet.Terms.Instalment) : null;
    }

    private static PackageWorth WorthOf(BonusPackage package, Offer offer)
    {
        var without = offer.Contract.BillWith(null, offer.Bill.Supply, offer.Bill.Prices).Bill;
        var with = offer.Contract.BillWith(package, offer.Bill.Supply, offer.Bill.Prices).Bill;
        return new PackageWorth(package, without.Total.TotalGross - with.Total.TotalGross, with.PerksGross);
    }

    private static IndexedBaseFee? IndexedBaseFeeOf(Offer offer)
    {
        var known = offer.Contract.Household.Market.Known;
        if (offer.Sheet.BaseFee.MayFollow is not { } indexation || known.Newest(indexation.Series) is not { } newest)
        {
            return null;
        }

        var perMonth = offer.Bill.Prices[0].BaseFeePerYear / 12;
        var indexed = Rounding.ToCent(perMonth * newest.Value / indexation.BasePoints);
        return new IndexedBaseFee(indexation.BasePoints, newest, indexed);
    }
}

/// <summary>What a bonus package is worth to this customer over the period, gross.</summary>
public sealed record PackageWorth(BonusPackage Package, decimal OffTheBill, decimal Perks)
{
    public decimal Total => OffTheBill + Perks;
}

/// <summary>What the net base fee would be if it had followed its index in full up to the newest value.</summary>
public sealed record IndexedBaseFee(decimal BasePoints, IndexValue Newest, decimal PerMonth);
