using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tariffs;

/// <summary>The least and the most that a number on a sheet may be, both included.</summary>
internal readonly record struct SheetLimit(decimal Least, decimal Most)
{
    /// <summary>A number that the sheet leaves out breaks no limit.</summary>
    public bool Admits(decimal? value) => value is null || (value >= Least && value <= Most);
}

/// <summary>What a sheet may hold: wide enough for any real tariff, and narrow enough that it can be priced.</summary>
internal static class SheetLimits
{
    public static SheetLimit WorkPrice { get; } = new(0.5m, 200);

    public static SheetLimit BonusCtPerKwh { get; } = new(0, 200);

    public static SheetLimit Markup { get; } = new(-20, 100);

    public static SheetLimit Factor { get; } = new(0.1m, 5);

    public static SheetLimit LagMonths { get; } = new(0, 12);

    /// <summary>For a guarantee, a quiet time or a minimum term.</summary>
    public static SheetLimit TermMonths { get; } = new(0, 120);

    public static SheetLimit Threshold { get; } = new(0, 1_000);

    public static SheetLimit IndexPoints { get; } = new(1, 100_000);

    public static SheetLimit Euros { get; } = new(0, 10_000);

    public static SheetLimit Kwh { get; } = new(0, 10_000_000);

    public static SheetLimit Percent { get; } = new(0, 100);

    public static SheetLimit FreeDays { get; } = new(0, 365);

    public static SheetLimit CtPerLitre { get; } = new(0, 200);

    public static SheetLimit Litres { get; } = new(0, 1_000_000);

    public static SheetLimit NoticeWeeks { get; } = new(0, 52);

    public static SheetLimit MixYear { get; } = new(2000, 2050);

    public static SheetLimit Co2GramsPerKwh { get; } = new(0, 2_000);

    public static bool IsMarketPrice(IndexSeries series) => series.Unit == IndexUnit.EurPerMwh;

    public static bool IsWorkPrice(IndexSeries series) => series.Unit == IndexUnit.CtPerKwh;

    public static bool IsInPoints(IndexSeries series) => series.Unit == IndexUnit.Points;

    /// <summary>Whether a floater can follow it: a commodity's series that is forecast with the market.</summary>
    public static bool CanBeFollowed(IndexSeries series) =>
        series.Commodity is not null && series != IndexSeries.GrazKlassik;

    /// <summary>Whether a price can move by the ratio of two of its values, so that none may be zero.</summary>
    public static bool GivesRatios(IndexSeries series) => series.Minimum > 0 && !IsWorkPrice(series);

    /// <summary>Whether every number is within its limit, and every series fits its formula.</summary>
    public static bool Admit(Sheet sheet) =>
        Admit(sheet.Pricing)
        && Admit(sheet.BaseFee)
        && Admit(sheet.Eligibility)
        && Admit(sheet.Discount)
        && Admit(sheet.Bonus)
        && sheet.BonusPackages.All(Admit)
        && Admit(sheet.Terms)
        && !GivesMoreThanEverything(sheet);

    /// <summary>A customer gets the sheet's free days, one tier, one package and the bonus, and they add up.</summary>
    public static bool GivesMoreThanEverything(Sheet sheet)
    {
        var sheetDays = sheet.Discount?.FreeDays ?? 0;
        var packageDays = sheet.BonusPackages.Max(package => (int?)package.FreeDays) ?? 0;
        var tierPercent = sheet.Discount?.Tiers.Max(tier => (decimal?)tier.Percent) ?? 0;
        var bonusPercent = sheet.Bonus?.OffWork(workCost: 100) ?? 0;
        return ((sheetDays + packageDays) * 100m / 365) + tierPercent + bonusPercent > 100;
    }

    private static bool Admit(PricingStrategy pricing) =>
        pricing switch
        {
            FixedPrice price => WorkPrice.Admits(price.WorkPrice) && TermMonths.Admits(price.GuaranteeMonths),
            FuturesFloater futures => IsMarketPrice(futures.Series) && Markup.Admits(futures.Markup),
            SpotFloater spot => IsMarketPrice(spot.Series) && Factor.Admits(spot.Factor) && Markup.Admits(spot.Markup),
            HeldPrice held => Admit(held),
            IndexFloater floater => Admit(floater),
            HourlySpot hourly => IsMarketPrice(hourly.Series)
                && Factor.Admits(hourly.Factor)
                && Markup.Admits(hourly.Markup),
            CappedFloater capped => Admit(capped),
            ChainedIndex chain => Admit(chain),
            IndexedGuarantee guarantee => Admit(guarantee),
            _ => throw new ArgumentOutOfRangeException(nameof(pricing), pricing, "This kind of formula has no limits."),
        };

    private static bool Admit(HeldPrice held) =>
        held.ListedAs != OfferKind.HourlySpot
        && WorkPrice.Admits(held.WorkPrice)
        && TermMonths.Admits(held.GuaranteeMonths);

    private static bool Admit(IndexFloater floater) =>
        CanBeFollowed(floater.Series)
        && LagMonths.Admits(floater.LagMonths)
        && Factor.Admits(floater.Factor)
        && Markup.Admits(floater.Markup)
        && WorkPrice.Admits(floater.SeenPrice);

    private static bool Admit(SwitchingBonus? bonus) =>
        Euros.Admits(bonus?.Euros)
        && Percent.Admits(bonus?.Percent)
        && FreeDays.Admits(bonus?.FreeDays)
        && BonusCtPerKwh.Admits(bonus?.CtPerKwh);

    private static bool Admit(CappedFloater floater) =>
        IsMarketPrice(floater.Series)
        && LagMonths.Admits(floater.LagMonths)
        && Markup.Admits(floater.Markup)
        && IsWorkPrice(floater.CapSeries);

    private static bool Admit(ChainedIndex chain) =>
        GivesRatios(chain.Series)
        && WorkPrice.Admits(chain.AnchorPrice)
        && chain.AnchorMonth >= IndexSeries.MonthRange.First
        && chain.AnchorMonth <= IndexSeries.MonthRange.Last;

    private static bool Admit(IndexedGuarantee guarantee) =>
        WorkPrice.Admits(guarantee.WorkPrice)
        && TermMonths.Admits(guarantee.GuaranteeMonths)
        && TermMonths.Admits(guarantee.QuietMonths)
        && guarantee.ChangeMonths.Count > 0
        && guarantee.ChangeMonths.All(month => month is >= 1 and <= 12)
        && Admit(guarantee.WorkPriceClause)
        && Admit(guarantee.BaseFeeClause);

    private static bool Admit(IndexClause clause) =>
        GivesRatios(clause.Series)
        && LagMonths.Admits(clause.LagMonths)
        && Threshold.Admits(clause.Threshold)
        && IndexPoints.Admits(clause.FixedBase?.Value);

    private static bool Admit(BaseFee fee) =>
        Euros.Admits(fee.Amount)
        && Euros.Admits(fee.WithOneOption)
        && Euros.Admits(fee.WithNeitherOption)
        && IndexPoints.Admits(fee.MayFollow?.BasePoints)
        && (fee.MayFollow is null || IsInPoints(fee.MayFollow.Series));

    private static bool Admit(Eligibility who) => Kwh.Admits(who.MinKwh) && Kwh.Admits(who.MaxKwh);

    private static bool Admit(FirstYearDiscount? discount) =>
        discount is null || (FreeDays.Admits(discount.FreeDays) && discount.Tiers.All(Admit));

    private static bool Admit(DiscountTier tier) =>
        Kwh.Admits(tier.FromKwh) && Kwh.Admits(tier.BelowKwh) && Percent.Admits(tier.Percent);

    private static bool Admit(BonusPackage package) =>
        FreeDays.Admits(package.FreeDays)
        && CtPerLitre.Admits(package.Fuel?.CtPerLitre)
        && Litres.Admits(package.Fuel?.MaxLitres)
        && Euros.Admits(package.CarWash?.Eur)
        && Euros.Admits(package.CarWash?.HigherEur)
        && Kwh.Admits(package.CarWash?.HigherAboveKwh);

    private static bool Admit(Terms terms) =>
        TermMonths.Admits(terms.MinimumTermMonths) && NoticeWeeks.Admits(terms.NoticeWeeks) && Admit(terms.Mix);

    private static bool Admit(EnergyMix? mix) =>
        mix is null
        || (
            MixYear.Admits(mix.Year)
            && Co2GramsPerKwh.Admits(mix.Co2GramsPerKwh)
            && mix.Shares.All(share => Percent.Admits(share.Percent))
        );
}
