using TariffCompare.Engine.Hours;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

/// <summary>
/// A form as the source of a request. A field that does not apply to the period keeps its text, unread.
/// </summary>
internal sealed class FormSource(Form form, Ranking ranking) : IRequestSource
{
    public bool ReadsOwnPrices { get; init; } = true;

    public Commodity Commodity() => RequestForm.CommodityOf(form);

    public string Postcode() => RequestForm.PostcodeOf(form);

    public OwnContract? OwnContract() => ReadsOwnPrices ? OwnContractForm.Read(form) : null;

    public string? Text(string field) => Applies(field) ? form.Text(field) : null;

    public decimal? Number(string field, NumberStyle style) => Applies(field) ? form.Number(field, style) : null;

    public int? WholeNumber(string field) => Applies(field) ? form.WholeNumber(field) : null;

    public bool? Flag(string field) => Applies(field) ? form.Flag(field) : null;

    public LocalDate? Day(string field) => Applies(field) ? form.Day(field) : null;

    public YearMonth? Month(string field) => Applies(field) ? form.Month(field) : null;

    public IReadOnlyDictionary<YearMonth, MonthLoad>? MonthlyLoad() =>
        RequestForm.OwnHoursOf(form) is { Count: > 0 } months
            ? months.ToDictionary(month => month.Month, month => month.Load)
            : null;

    public void RefuseAsMissing(string field) => form.Require(field);

    public void Refuse(RequestProblem problem) => form.Refuse(problem.Field, Reasons.For(problem));

    private bool Applies(string field) =>
        field switch
        {
            RequestFields.Start or RequestFields.Months => ranking == Ranking.Custom,
            RequestFields.SignedOn or RequestFields.MarketChangePercent => ranking != Ranking.Back,
            // A page decides these itself: its verdict must not rest on a part of the market that a link chose.
            RequestFields.Tariffs or RequestFields.Top or RequestFields.OwnTariff => false,
            _ => true,
        };
}
