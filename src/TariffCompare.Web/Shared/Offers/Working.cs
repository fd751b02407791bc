using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Web.Shared.Offers;

/// <summary>One month's formula with its real numbers, and the index values that went into it.</summary>
internal sealed record Working(IReadOnlyList<string> Sentences, IReadOnlyList<IndexValue> Inputs)
{
    public static Working Of(StatementMonth month)
    {
        var price = Show.Price(month.WorkPrice);
        return month.Step switch
        {
            FuturesStep step => Futures(step, price),
            SpotStep step => Spot(step, month.Month, price),
            IndexStep step => Index(step, price),
            HourlyStep step => Hourly(step, price),
            ListedStep step => Plain(T(step.IsGuaranteed ? "Offer.Step.Fixed" : "Offer.Step.Listed", price)),
            CappedStep step => Capped(step),
            ChainStep step => Chain(step, price),
            ReviewStep step => Reviews(step),
            AnchorStep => Plain(T("Offer.Step.Anchor", price)),
            HeldStep { LastReview: { } day } => Plain(T("Offer.Step.HeldSince", price, Show.Day(day))),
            HeldStep => Plain(T("Offer.Step.Held", price)),
            FixedStep step => Plain(T(step.GuaranteeEnded ? "Offer.Step.AfterGuarantee" : "Offer.Step.Fixed", price)),
            PublishedPriceStep step => Plain(T("Offer.Step.Published", price, Show.Month(step.Month))),
            _ => throw new ArgumentOutOfRangeException(nameof(month), month.Step, null),
        };
    }

    /// <summary>What a clause made of one price: base, compared value, threshold and result.</summary>
    public static string Review(PriceReview review, string name, string unit)
    {
        var baseValue = Show.Exact(review.Base, 2);
        var old = Show.Exact(review.OldPrice, 2);
        var finding = T(
            "Offer.Step.Review",
            name,
            Value(review.Compared),
            baseValue,
            SheetText.InThresholdUnit(review.Clause, review.Change),
            SheetText.Threshold(review.Clause)
        );
        if (!review.ThresholdReached)
        {
            return $"{finding} {T("Offer.Step.Stays", $"{old} {unit}")}";
        }

        var ratio = $"{Value(review.Compared)} ÷ {baseValue}";
        var factor = review.PassedOn == 1 ? ratio : $"(1 + {Show.Exact(review.PassedOn)} × ({ratio} − 1))";
        var formula = $"{old} × {factor} = {Show.Number(review.NewPrice, 4)} {unit}";
        return $"{finding} {T("Offer.Step.Changes", formula)}";
    }

    private static Working Futures(FuturesStep step, string price)
    {
        var formula = $"{Value(step.Index)} ÷ 10 + {Show.Exact(step.Markup)} = {price}";
        return new Working([formula], [step.Index]);
    }

    private static Working Spot(SpotStep step, YearMonth month, string price)
    {
        var formula = $"{Value(step.Index)} ÷ 10 × {Show.Exact(step.Factor)} + {Show.Exact(step.Markup)} = {price}";
        var paysMonthBefore = step.Index.Month != month;
        return new Working(paysMonthBefore ? [formula, T("Offer.Step.FirstMonth")] : [formula], [step.Index]);
    }

    private static Working Index(IndexStep step, string price)
    {
        var toCents = step.Index.Series.Unit == IndexUnit.CtPerKwh ? "" : " ÷ 10";
        var formula = $"{Value(step.Index)}{toCents} × {Show.Exact(step.Factor)} {Signed(step.Markup)} = {price}";
        return new Working([formula], [step.Index]);
    }

    private static Working Hourly(HourlyStep step, string price)
    {
        var spotFactor = Show.Exact(step.SpotFactor);
        var factor = step.Factor == 1 ? "" : $" × {Show.Exact(step.Factor)}";
        var formula = $"{Value(step.Index)} ÷ 10 × {spotFactor}{factor} {Signed(step.Markup)} = {price}";
        var origin = step.Source switch
        {
            LoadSource.Measured => T("Offer.Step.OwnHours", spotFactor, Show.Month(step.LoadMonth)),
            LoadSource.StandardProfile => T("Offer.Step.StandardHours", spotFactor, Show.Month(step.LoadMonth)),
            _ => T("Offer.Step.NoHours"),
        };
        return new Working([formula, origin], [step.Index]);
    }

    private static Working Capped(CappedStep step)
    {
        var formula = $"{Value(step.Index)} ÷ 10 + {Show.Exact(step.Markup)} = {Show.Price(step.Uncapped)}";
        if (step.Cap is not { } cap)
        {
            return new Working([formula, T("Compare.CapUnknown")], [step.Index]);
        }

        var key = cap.Value < step.Uncapped ? "Offer.Step.CapApplies" : "Offer.Step.BelowCap";
        return new Working([formula, T(key, Show.Price(cap.Value))], [step.Index, cap]);
    }

    private static Working Chain(ChainStep step, string price)
    {
        var formula = $"{Show.Number(step.PreviousPrice, 4)} × {Value(step.Later)} ÷ {Value(step.Earlier)} = {price}";
        return new Working([formula, T("Offer.Step.Chain")], [step.Later, step.Earlier]);
    }

    private static Working Reviews(ReviewStep step)
    {
        var workPrice = Review(step.WorkPrice, T("Offer.WorkPrice"), "ct/kWh");
        var baseFee = Review(step.BaseFee, T("Offer.BaseFee"), T("Offer.EurosAYear"));
        return new Working([workPrice, baseFee], [step.WorkPrice.Compared, step.BaseFee.Compared]);
    }

    private static Working Plain(string sentence) => new([sentence], []);

    private static string Signed(decimal markup) => $"{(markup < 0 ? "−" : "+")} {Show.Exact(Math.Abs(markup))}";

    private static string Value(IndexValue index) => Show.Exact(index.Value, 2);
}
