using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;

namespace TariffCompare.Web.Shared.Requests;

/// <summary>The period by which offers are ranked.</summary>
public enum Ranking
{
    /// <summary>Twelve months from the first of next month.</summary>
    Ahead,

    /// <summary>The last twelve full months.</summary>
    Back,
    Custom,
}

/// <summary>Reads a household's typed inputs. The fields have the API's names wherever it has them.</summary>
internal static class RequestForm
{
    public static Commodity CommodityOf(Form form) => form.OneOf<Commodity>("commodity") ?? Commodity.Gas;

    public static Ranking RankingOf(Form form) =>
        form.OneOf<Ranking>("period") ?? (form.HasAny("start", "months") ? Ranking.Custom : Ranking.Ahead);

    /// <summary>A typical home in Linz.</summary>
    public static void SuggestDefaults(Form form)
    {
        form.Suggest("commodity", Choice.ValueOf(Commodity.Gas));
        form.Suggest("postcode", "4020");
        form.Suggest("annualKwh", CommodityOf(form) == Commodity.Gas ? "15000" : "3500");
    }

    /// <summary>The request for the ranked period; null if a field is wrong, which then has its message. Own measurements set the form's yearly use.</summary>
    public static ComparisonRequest? Read(Form form, LocalDate today, ReferenceData data)
    {
        var own = ConsumptionForm.Apply(form, today, data);
        form.Require("postcode", "annualKwh");
        var ranking = RankingOf(form);
        var start = (ranking == Ranking.Custom ? form.Day("start") : null) ?? StartOf(ranking, today);
        var request = new ComparisonRequest
        {
            Commodity = CommodityOf(form),
            Postcode = PostcodeOf(form),
            AnnualKwh = form.Number("annualKwh", NumberStyle.Kwh) ?? 0,
            Start = start,
            Months = (ranking == Ranking.Custom ? form.WholeNumber("months", 1, 60) : null) ?? 12,
            NetworkArea = form.Text("networkArea"),
            Profile = ProfileOf(form),
            MeasuredMonths = own?.Year.Measured is [_, ..] measured ? measured : null,
            DirectDebit = form.Flag("directDebit") ?? true,
            EInvoice = form.Flag("eInvoice") ?? true,
            NewCustomer = form.Flag("newCustomer") ?? true,
            OneOffDiscounts = form.Flag("oneOffDiscounts") ?? true,
            BonusPackage = form.Text("bonusPackage"),
            FuelLitresPerYear = form.Number("fuelLitresPerYear", NumberStyle.Litres) ?? 0,
            CarWashEurPerYear = form.Number("carWashEurPerYear", NumberStyle.Euros) ?? 0,
            SignedOn = (ranking == Ranking.Back ? null : form.Day("signedOn")) ?? LocalDate.Min(today, start),
            IncreasePassThrough = form.Number("increasePassThrough", NumberStyle.Plain) ?? 1,
            OwnContract = OwnContractForm.Read(form),
            AsOf = form.Month("asOf"),
            MarketChangePercent =
                ranking == Ranking.Back ? 0 : form.Number("marketChangePercent", NumberStyle.Percent) ?? 0,
        };
        foreach (var problem in RequestRules.Check(request, data))
        {
            form.Refuse(problem.Field, Reasons.For(problem));
        }

        return form.IsValid ? request : null;
    }

    /// <summary>The same household for one of the two standard periods.</summary>
    public static ComparisonRequest For(this ComparisonRequest request, Ranking period, LocalDate today)
    {
        var start = StartOf(period, today);
        return request with
        {
            Start = start,
            Months = 12,
            SignedOn = LocalDate.Min(today, start),
            MarketChangePercent = period == Ranking.Back ? 0 : request.MarketChangePercent,
        };
    }

    public static string PostcodeOf(Form form) => TypedPostcode.Read(form["postcode"]);

    private static LocalDate StartOf(Ranking period, LocalDate today) =>
        today.FirstOfNextMonth().PlusMonths(period == Ranking.Back ? -13 : 0);

    private static LoadProfile? ProfileOf(Form form)
    {
        if (form.Text("profile") is not { } id)
        {
            return null;
        }

        var profile = LoadProfile.Find(id.ToLowerInvariant());
        if (profile is null)
        {
            form.Refuse("profile", T("Reasons.OneOf", string.Join(", ", LoadProfile.All)));
        }

        return profile;
    }
}
