using TariffCompare.Engine.Billing;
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
            FuturesStep step => new([$"{Value(step.Index)} ÷ 10 + {Show.Exact(step.Markup)} = {price}"], [step.Index]),
            SpotStep step => new(
                [
                    $"{Value(step.Index)} ÷ 10 × {Show.Exact(step.Factor)} + {Show.Exact(step.Markup)} = {price}",
                    .. step.Index.Month == month.Month ? [] : new[] { T("Offer.Step.FirstMonth") },
                ],
                [step.Index]
            ),
            CappedStep step => new(
                [
                    $"{Value(step.Index)} ÷ 10 + {Show.Exact(step.Markup)} = {Show.Price(step.Uncapped)}",
                    CapSentence(step),
                ],
                step.Cap is null ? [step.Index] : [step.Index, step.Cap]
            ),
            ChainStep step => new(
                [
                    $"{Show.Number(step.PreviousPrice, 4)} × {Value(step.Later)} ÷ {Value(step.Earlier)} = {price}",
                    T("Offer.Step.Chain"),
                ],
                [step.Later, step.Earlier]
            ),
            ReviewStep step => new(
                [
                    Review(step.WorkPrice, T("Offer.WorkPrice"), "ct/kWh"),
                    Review(step.BaseFee, T("Offer.BaseFee"), T("Offer.EurosAYear")),
                ],
                [step.WorkPrice.Compared, step.BaseFee.Compared]
            ),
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
        var (baseValue, old) = (Show.Exact(review.Base, 2), Show.Exact(review.OldPrice, 2));
        var finding = T(
            "Offer.Step.Review",
            name,
            Value(review.Compared),
            baseValue,
            SheetText.InThresholdUnit(review.Clause, review.Change),
            SheetText.Threshold(review.Clause)
        );
        var formula =
            review.PassedOn == 1
                ? $"{old} × {Value(review.Compared)} ÷ {baseValue}"
                : $"{old} × (1 + {Show.Exact(review.PassedOn)} × ({Value(review.Compared)} ÷ {baseValue} − 1))";
        return $"{finding} "
            + (
                review.ThresholdReached
                    ? T("Offer.Step.Changes", $"{formula} = {Show.Number(review.NewPrice, 4)} {unit}")
                    : T("Offer.Step.Stays", $"{old} {unit}")
            );
    }

    private static Working Plain(string sentence) => new([sentence], []);

    private static string Value(IndexValue index) => Show.Exact(index.Value, 2);

    private static string CapSentence(CappedStep step) =>
        step.Cap is not { } cap
            ? T("Compare.CapUnknown")
            : T(cap.Value < step.Uncapped ? "Offer.Step.CapApplies" : "Offer.Step.BelowCap", Show.Price(cap.Value));
}
