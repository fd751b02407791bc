using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>One offer with its working: lines, months, formulas and instalment.</summary>
public sealed class OfferDetail
{
    private OfferDetail(Household household, Contract contract, PackageBill billed)
    {
        var bill = billed.Bill;
        Offer = new(contract, billed, household.Request);
        Statement = StatementWriter.Write(bill);
        Kwh = Offer.Kwh;
        Co2Kg = Kwh * contract.Sheet.Terms.Mix?.Co2GramsPerKwh / 1000;
        Instalment = InstalmentOf(household, contract, billed.Package);

        var withoutPackage = contract.BillWith(null, bill.Supply, bill.Energy);
        Packages =
        [
            .. contract.Sheet.BonusPackages.Select(package =>
            {
                var with = contract.BillWith(package, bill.Supply, bill.Energy);
                return new PackageWorth(
                    package,
                    withoutPackage.Total.TotalGross - with.Total.TotalGross,
                    with.PerksGross
                );
            }),
        ];

        if (
            contract.Sheet.BaseFee.MayFollow is { } indexation
            && household.Prices.Market.Known.Newest(indexation.Series) is { } newest
        )
        {
            IndexedBaseFee = new(
                indexation.BasePoints,
                newest,
                Rounding.ToCent(bill.Prices[0].BaseFeePerYear / 12 * newest.Value / indexation.BasePoints)
            );
        }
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

    /// <summary>Null if the comparison has no offer for the tariff.</summary>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static OfferDetail? Of(ComparisonRequest request, string tariffId, ReferenceData data)
    {
        var household = new Household(request, data);
        var contract = household.Contracts().FirstOrDefault(contract => contract.Tariff.Id == tariffId);
        return contract?.TryBill(explains: true).Bill is { } billed ? new(household, contract, billed) : null;
    }

    private static Instalment? InstalmentOf(Household household, Contract contract, BonusPackage? package)
    {
        var firstYear = new Household(
            household.Request with
            {
                Months = 12,
                BonusPackage = package?.Id,
            },
            household.Data
        );
        return new Contract(firstYear, contract.Tariff).TryBill().Bill is { } billed
            ? Instalment.Of(billed.Bill, contract.Sheet.Terms.Instalment)
            : null;
    }
}

/// <summary>What a bonus package is worth to this customer over the period, gross.</summary>
public sealed record PackageWorth(BonusPackage Package, decimal OffTheBill, decimal Perks)
{
    public decimal Total => OffTheBill + Perks;
}

/// <summary>What the net base fee would be if it had followed its index in full up to the newest value.</summary>
public sealed record IndexedBaseFee(decimal BasePoints, IndexValue Newest, decimal PerMonth);
