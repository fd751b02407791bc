using NodaTime.Text;
using TariffCompare.Engine.Hours;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;

namespace TariffCompare.Web.Api;

/// <summary>Reads a request from a JSON body, and collects what is wrong with each field.</summary>
internal sealed class BodyReader(ComparisonBody body, ReferenceData data) : IRequestSource
{
    // A body full of bad months must not come back as an answer many times its size.
    private const int MostUnreadableFields = 50;

    public Dictionary<string, string[]> Errors { get; } = [];

    /// <summary>Null if there are <see cref="Errors"/>.</summary>
    public ComparisonRequest? Read(LocalDate today)
    {
        var request = RequestFields.Read(this, today.FirstOfNextMonth());
        foreach (var problem in RequestRules.Check(request, data))
        {
            Refuse(problem);
        }

        return Errors.Count == 0 ? request : null;
    }

    public Commodity Commodity()
    {
        switch (body.Commodity)
        {
            case "gas":
                return Engine.Commodity.Gas;
            case "electricity":
                return Engine.Commodity.Electricity;
            default:
                Refuse(new NotOneOf(RequestFields.Commodity, ["gas", "electricity"]));
                return default;
        }
    }

    public string Postcode()
    {
        if (body.Postcode is null)
        {
            RefuseAsMissing(RequestFields.Postcode);
        }

        return body.Postcode ?? "";
    }

    public OwnContract? OwnContract() =>
        body.OwnContract switch
        {
            null or { Tariff: not null, WorkPriceCtPerKwh: null, BaseFeeEurPerYear: null } => null,

            // Any prices stand for both here, so that the rules name the conflict and not a missing price.
            { Tariff: not null } => new OwnContract(0, 0),
            _ => RequestFields.ReadOwnPrices(this),
        };

    public string? Text(string field) => (string?)ApiJson.ValueAt(body, field);

    public string? Keyword(string field) => Text(field);

    public IReadOnlyList<string>? Words(string field) =>
        ((List<string?>?)ApiJson.ValueAt(body, field))?.Select(word => word ?? "null").Distinct().ToList();

    public decimal? Number(string field, NumberStyle style) => (decimal?)ApiJson.ValueAt(body, field);

    public int? WholeNumber(string field) => (int?)ApiJson.ValueAt(body, field);

    public bool? Flag(string field) => (bool?)ApiJson.ValueAt(body, field);

    public LocalDate? Day(string field) => Parse(field, Text(field), LocalDatePattern.Iso, "Api.NotADay");

    public YearMonth? Month(string field) => ParseMonth(field, Text(field));

    public IReadOnlyDictionary<YearMonth, decimal>? NumbersByMonth(string field) =>
        ApiJson.ValueAt(body, field) is Dictionary<string, decimal> numbers ? ByMonth(field, numbers) : null;

    public IReadOnlyDictionary<YearMonth, MonthLoad>? MonthlyLoad() =>
        body.MonthlyLoad is { } loads
            ? ByMonth(RequestFields.MonthlyLoad, loads).ToDictionary(month => month.Key, month => LoadOf(month.Value))
            : null;

    public IReadOnlyList<IndexValue> IndexValues() =>
        [.. (body.IndexValues ?? []).SelectMany(series => IndexValuesOf(series.Key, series.Value))];

    public void RefuseAsMissing(string field) => RefuseAsUnreadable(field, T("Api.Required"));

    public void Refuse(RequestProblem problem) => Errors.TryAdd(problem.Field, [Reasons.For(problem)]);

    private static MonthLoad LoadOf(MonthLoadBody? load) => new(load?.SpotFactor, load?.OffPeakShare);

    private IEnumerable<IndexValue> IndexValuesOf(string seriesId, Dictionary<string, decimal>? values)
    {
        var field = $"{RequestFields.IndexValues}.{seriesId}";
        if (data.Market.FindSeries(seriesId) is not { } series)
        {
            RefuseAsUnreadable(field, T("Reasons.OneOf", string.Join(", ", data.Market.Series)));
            return [];
        }

        if (values is null)
        {
            RefuseAsMissing(field);
            return [];
        }

        return ByMonth(field, values)
            .Select(month => new IndexValue(series, month.Key, month.Value, Basis.Estimated, IndexValue.RequestSource));
    }

    private Dictionary<YearMonth, TValue> ByMonth<TValue>(string field, Dictionary<string, TValue> values)
    {
        Dictionary<YearMonth, TValue> months = [];
        foreach (var (key, value) in values)
        {
            if (ParseMonth($"{field}.{key}", key) is { } month)
            {
                months[month] = value;
            }
        }

        return months;
    }

    private YearMonth? ParseMonth(string field, string? text) =>
        Parse(field, text, YearMonthPattern.Iso, "Api.NotAMonth");

    private TDate? Parse<TDate>(string field, string? text, IPattern<TDate> pattern, string messageKey)
        where TDate : struct
    {
        if (text is null)
        {
            return null;
        }

        var parsed = pattern.Parse(text);
        if (!parsed.Success)
        {
            RefuseAsUnreadable(field, T(messageKey));
            return null;
        }

        return parsed.Value;
    }

    private void RefuseAsUnreadable(string field, string message)
    {
        if (Errors.Count < MostUnreadableFields)
        {
            Errors.TryAdd(field, [message]);
        }
    }
}
