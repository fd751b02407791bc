using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Web.Shared.Offers;

/// <summary>A sheet's terms in words.</summary>
internal static class SheetText
{
    /// <summary>The few facts that matter before signing, besides the <see cref="Risk"/>.</summary>
    public static IEnumerable<string> Keywords(Offer offer, ComparisonRequest request)
    {
        if (offer.IsOwnContract)
        {
            return [];
        }

        var sheet = offer.Sheet;
        var hasDiscount =
            request.OneOffDiscounts
            && sheet.Discount is { } discount
            && (request.NewCustomer || !discount.NewCustomersOnly);
        var hasBonus = request is { OneOffDiscounts: true, NewCustomer: true } && sheet.Bonus is not null;
        string?[] words =
        [
            Term(sheet),
            offer.BonusPackage?.Name.InLanguage(),
            hasDiscount || hasBonus ? T("Sheet.WithDiscount") : null,
            sheet.Terms.IsBasicSupply ? T("Sheet.BasicSupplyShort") : null,
        ];
        return words.OfType<string>();
    }

    public static string Term(Sheet sheet) =>
        sheet.Terms switch
        {
            { IsTermUnknown: true } => T("Sheet.TermUnknown"),
            { MinimumTermMonths: 0 } => T("Sheet.NoTerm"),
            { MinimumTermMonths: var months } => T("Sheet.Term", Show.MonthCount(months)),
        };

    public static string Guarantee(Sheet sheet) =>
        sheet.Pricing switch
        {
            { GuaranteedMonths: > 0 and int months } => T("Sheet.Guarantee", Show.MonthCount(months)),
            { OfferKind: OfferKind.MonthlyIndex } => T("Sheet.Floats"),
            { OfferKind: OfferKind.HourlySpot } => T("Sheet.FloatsHourly"),
            HeldPrice { ListedAs: OfferKind.Variable } => T("Sheet.MayChange"),
            HeldPrice => T("Sheet.GuaranteeUnknown"),
            _ => T("Sheet.NoGuarantee"),
        };

    /// <summary>What can happen to an offer's price, in a few words.</summary>
    public static string Risk(Offer offer)
    {
        if (offer.Sheet.Floats)
        {
            return T(offer.Sheet.Kind == OfferKind.HourlySpot ? "Sheet.FollowsHours" : "Sheet.FollowsExchange");
        }

        return offer.IsOwnContract ? T("Sheet.OwnPricesHeld") : Guarantee(offer.Sheet);
    }

    public static string RiskWithin(Offer floater, LikelyRange range)
    {
        var isHourly = floater.Sheet.Kind == OfferKind.HourlySpot;
        return T(isHourly ? "Sheet.FollowsHoursWithin" : "Sheet.FollowsExchangeWithin", OfferWords.Range(range));
    }

    /// <summary>Why a listed offer's total is an estimate; null if nothing but the market is unsure.</summary>
    public static string? Doubt(Offer offer) => offer.Doubt is { } doubt ? T($"Sheet.Doubt.{doubt}") : null;

    /// <summary>How the work price comes about, with the sheet's own net numbers.</summary>
    public static string Rule(PricingStrategy pricing) =>
        pricing switch
        {
            FuturesFloater futures => T("Sheet.Rule.Futures", Names.Of(futures.Series), Show.Exact(futures.Markup)),
            SpotFloater spot => T(
                "Sheet.Rule.Spot",
                Names.Of(spot.Series),
                Show.Exact(spot.Factor),
                Show.Exact(spot.Markup)
            ),
            CappedFloater capped => T(
                "Sheet.Rule.Capped",
                Names.Of(capped.Series),
                Show.MonthCount(capped.LagMonths),
                Show.Exact(capped.Markup),
                Names.Of(capped.CapSeries)
            ),
            ChainedIndex chain => T(
                "Sheet.Rule.Chained",
                Names.Of(chain.Series),
                Show.Price(chain.AnchorPrice),
                Show.Month(chain.AnchorMonth)
            ),
            IndexedGuarantee indexed => T(
                "Sheet.Rule.Indexed",
                Show.Price(indexed.WorkPrice),
                Show.MonthCount(indexed.GuaranteeMonths),
                Show.List(indexed.ChangeMonths.Select(Show.MonthName)),
                Names.Of(indexed.WorkPriceClause.Series),
                Threshold(indexed.WorkPriceClause),
                Names.Of(indexed.BaseFeeClause.Series),
                Threshold(indexed.BaseFeeClause)
            ),
            FixedPrice fixedPrice => T("Sheet.Rule.Fixed", Show.Price(fixedPrice.WorkPrice)),
            HeldPrice held => T($"Sheet.Rule.Listed.{held.ListedAs}", Show.Price(held.WorkPrice)),
            IndexFloater floater => Rule(floater),
            HourlySpot hourly => T("Sheet.Rule.Hourly", Show.Exact(hourly.Factor), Show.Exact(hourly.Markup)),
            _ => throw new ArgumentOutOfRangeException(nameof(pricing), pricing, null),
        };

    public static string Threshold(IndexClause clause) => InThresholdUnit(clause, clause.Threshold);

    public static string InThresholdUnit(IndexClause clause, decimal value) =>
        clause.ThresholdUnit == ThresholdUnit.Percent
            ? Show.Percent(value)
            : T("Sheet.Points", Show.Exact(value, 0, 2));

    public static IEnumerable<string> BaseFee(BaseFee fee)
    {
        string Amount(decimal net) =>
            T("Sheet.Fee", Show.Euros(Vat.Add(net)), T($"Common.Per.{fee.Per}"), Show.Euros(net));
        string?[] sentences =
        [
            Amount(fee.Amount) + ".",
            fee.WithOneOption is { } one ? T("Sheet.FeeWithOneOption", Amount(one)) : null,
            fee.WithNeitherOption is { } neither ? T("Sheet.FeeWithNeitherOption", Amount(neither)) : null,
        ];
        return sentences.OfType<string>();
    }

    public static string IndexedFee(IndexedBaseFee fee) =>
        T(
            "Sheet.IndexedFee",
            Names.Of(fee.Newest.Series),
            Show.Exact(fee.BasePoints, 2),
            Show.Exact(fee.Newest.Value, 2),
            Show.Month(fee.Newest.Month),
            Show.Euros(fee.GrossPerMonth()),
            Show.Euros(fee.PerMonth)
        );

    public static IEnumerable<string> Conditions(Sheet sheet)
    {
        var who = sheet.Eligibility;
        string?[] sentences =
        [
            sheet.Terms.IsBasicSupply ? T("Sheet.BasicSupply") : null,
            who.States.Count > 0 ? Reasons.For(new OutsideSupplyArea(who.States)) : null,
            who.Areas is { } areas ? T("Sheet.Areas", Show.List(areas)) : null,
            who is { States.Count: 0, Areas: null } ? T("Sheet.Everywhere") : null,
            who.MinKwh is { } least ? Reasons.For(new BelowMinimum(least)) : null,
            who.MaxKwh is { } most ? Reasons.For(new AboveMaximum(most)) : null,
            who.NeedsDirectDebit ? Reasons.For(new DirectDebitNeeded()) : null,
            who.NeedsEInvoice ? Reasons.For(new EInvoiceNeeded()) : null,
        ];
        return sentences.OfType<string>();
    }

    public static IEnumerable<string> Discount(FirstYearDiscount discount)
    {
        var tiers = discount.Tiers.Select(tier => T("Sheet.Tier", Show.Percent(tier.Percent), Show.Kwh(tier.FromKwh)));
        var amount = Show.List(discount.FreeDays > 0 ? tiers.Prepend(T("Sheet.FreeDays", discount.FreeDays)) : tiers);
        var sentence = T(discount.CoversBaseFee ? "Sheet.OffBoth" : "Sheet.OffWork", amount);
        return discount.NewCustomersOnly ? [sentence, T("Sheet.NewCustomersOnly")] : [sentence];
    }

    public static string Bonus(SwitchingBonus bonus)
    {
        string?[] offWork =
        [
            bonus.Percent is > 0 and { } percent ? Show.Percent(percent) : null,
            bonus.FreeDays is > 0 and { } days ? T("Sheet.FreeDays", days) : null,
            bonus.CtPerKwh is > 0 and { } cents ? T("Sheet.GrossPrice", Show.Price(Vat.Add(cents), 2)) : null,
        ];
        var parts = Show.List(offWork.OfType<string>());
        string?[] sentences =
        [
            parts.Length > 0 ? OffWork(parts, bonus.Until) : null,
            bonus.Euros is > 0 and { } euros ? T("Sheet.BonusOnce", Show.Euros(Vat.Add(euros))) : null,
            T("Sheet.NewCustomersOnly"),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static string Package(BonusPackage package)
    {
        string?[] parts =
        [
            package.FreeDays > 0 ? T("Sheet.PackageDays", package.FreeDays) : null,
            package.Fuel is { } fuel ? Fuel(fuel) : null,
            package.CarWash is { } wash ? CarWash(wash) : null,
        ];
        return Show.List(parts.OfType<string>());
    }

    public static string Mix(EnergyMix mix)
    {
        var shares = mix.Shares.Select(share => $"{Show.Percent(share.Percent)} {T($"Sheet.Source.{share.Source}")}");
        return T("Sheet.Mix", Show.List(shares), mix.Year, Show.Exact(mix.Co2GramsPerKwh));
    }

    public static IEnumerable<string> Notes(Sheet sheet, NoteTopic topic) =>
        sheet.Terms.Notes.Where(note => note.Topic == topic).Select(note => note.Text.InLanguage());

    private static string Rule(IndexFloater floater)
    {
        var series = Names.Of(floater.Series);
        var index =
            floater.LagMonths == 0 ? series : T("Sheet.Rule.Lagged", series, Show.MonthCount(floater.LagMonths));
        var factor = Show.Exact(floater.Factor);
        var markup = Show.Exact(floater.Markup);
        if (floater.Series.Unit == IndexUnit.Points)
        {
            return T("Sheet.Rule.Points", index, factor, markup);
        }

        return floater.Factor == 1
            ? T("Sheet.Rule.Futures", index, markup)
            : T("Sheet.Rule.Spot", index, factor, markup);
    }

    private static string OffWork(string amount, YearMonth? until) =>
        until is { } lastMonth ? T("Sheet.OffWorkUntil", amount, Show.Month(lastMonth)) : T("Sheet.OffWork", amount);

    private static string Fuel(FuelPerk fuel) =>
        T("Sheet.PackageFuel", Show.Exact(fuel.CtPerLitre), Show.Number(fuel.MaxLitres));

    private static string CarWash(CarWashPerk wash) =>
        T("Sheet.PackageWash", Show.Euros(wash.Eur, 0), Show.Euros(wash.HigherEur, 0), Show.Kwh(wash.HigherAboveKwh));
}
