using NodaTime.Text;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Web.Api;

/// <summary>Turns a body into the engine's request, and collects what is wrong with each field.</summary>
internal sealed class BodyTranslator
{
    public Dictionary<string, string[]> Errors { get; } = [];

    /// <summary>Null if there are <see cref="Errors"/>.</summary>
    public ComparisonRequest? Translate(ComparisonBody body, LocalDate today, ReferenceData data)
    {
        var commodity = body.Commodity switch
        {
            "gas" => Commodity.Gas,
            "electricity" => Commodity.Electricity,
            _ => Refuse<Commodity>("commodity", T("Reasons.OneOf", "gas, electricity")),
        };
        var request = new ComparisonRequest
        {
            Commodity = commodity,
            Postcode = body.Postcode ?? Refuse<string>("postcode", T("Api.Required")) ?? "",
            AnnualKwh = Required("annualKwh", body.AnnualKwh),
            Start = Day("start", body.Start) ?? today.FirstOfNextMonth(),
            Months = body.Months ?? 12,
            NetworkArea = body.NetworkArea,
            Profile = body.Profile is null
                ? null
                : LoadProfile.Find(body.Profile)
                    ?? Refuse<LoadProfile>(
                        "profile",
                        T(
                            "Reasons.OneOf",
                            string.Join(", ", LoadProfile.All.Where(profile => profile.Commodity == commodity))
                        )
                    ),
            MonthlyKwh = body.MonthlyKwh is null ? null : ByMonth("monthlyKwh", body.MonthlyKwh),
            DirectDebit = body.DirectDebit ?? true,
            EInvoice = body.EInvoice ?? true,
            NewCustomer = body.NewCustomer ?? true,
            OneOffDiscounts = body.OneOffDiscounts ?? true,
            BonusPackage = body.BonusPackage,
            FuelLitresPerYear = body.FuelLitresPerYear ?? 0,
            CarWashEurPerYear = body.CarWashEurPerYear ?? 0,
            SignedOn = Day("signedOn", body.SignedOn),
            IncreasePassThrough = body.IncreasePassThrough ?? 1,
            OwnContract = body.OwnContract is { } own
                ? new(
                    Required("ownContract.workPriceCtPerKwh", own.WorkPriceCtPerKwh),
                    Required("ownContract.baseFeeEurPerYear", own.BaseFeeEurPerYear)
                )
                : null,
            AsOf = Month("asOf", body.AsOf),
            IndexValues = body.IndexValues is null
                ? []
                : [.. body.IndexValues.SelectMany(series => IndexValues(series.Key, series.Value))],
            MarketChangePercent = body.MarketChangePercent ?? 0,
        };
        foreach (var problem in RequestRules.Check(request, data))
        {
            Errors.TryAdd(problem.Field, [Reasons.For(problem)]);
        }

        return Errors.Count == 0 ? request : null;
    }

    private IEnumerable<IndexValue> IndexValues(string id, Dictionary<string, decimal>? values)
    {
        var field = $"indexValues.{id}";
        var series = IndexSeries.Find(id)
            ?? Refuse<IndexSeries>(field, T("Reasons.OneOf", string.Join(", ", IndexSeries.All)));
        values ??= Refuse<Dictionary<string, decimal>>(field, T("Api.Required"));
        return series is null || values is null
            ? []
            : ByMonth(field, values)
                .Select(month => new IndexValue(
                    series,
                    month.Key,
                    month.Value,
                    Basis.Estimated,
                    IndexValue.RequestSource
                ));
    }

    private Dictionary<YearMonth, decimal> ByMonth(string field, Dictionary<string, decimal> values)
    {
        Dictionary<YearMonth, decimal> months = [];
        foreach (var (key, value) in values)
        {
            if (Month($"{field}.{key}", key) is { } month)
            {
                months[month] = value;
            }
        }

        return months;
    }

    private decimal Required(string field, decimal? value) => value ?? Refuse<decimal>(field, T("Api.Required"));

    private LocalDate? Day(string field, string? text) =>
        text is null ? null
        : LocalDatePattern.Iso.Parse(text).TryGetValue(default, out var day) ? day
        : Refuse<LocalDate?>(field, T("Api.NotADay"));

    private YearMonth? Month(string field, string? text) =>
        text is null ? null
        : YearMonthPattern.Iso.Parse(text).TryGetValue(default, out var month) ? month
        : Refuse<YearMonth?>(field, T("Api.NotAMonth"));

    private TValue? Refuse<TValue>(string field, string message)
    {
        // A body full of bad months must not come back as an answer many times its size.
        if (Errors.Count < 50)
        {
            Errors.TryAdd(field, [message]);
        }

        return default;
    }
}
