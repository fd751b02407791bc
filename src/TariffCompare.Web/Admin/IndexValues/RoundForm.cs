using TariffCompare.Files.Indices;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>The monthly form: a month and a value for each series, and AVIA's four settlement prices.</summary>
internal static class RoundForm
{
    public static IReadOnlyList<string> SettlementFields { get; } =
    ["settlement-1", "settlement-2", "settlement-3", "settlement-4"];

    public static string MonthField(IndexSeries series) => $"{series.Id}-month";

    public static string ValueField(IndexSeries series) => $"{series.Id}-value";

    public static Form For(IEnumerable<(IndexSeries Series, YearMonth Month)> due) =>
        Form.Of(due.Select(next => KeyValuePair.Create(MonthField(next.Series), Show.Typed(next.Month))));

    /// <summary>The four-day mean is either typed or worked out, whichever the admin did last.</summary>
    public static void FollowSettlement(Form form, string changed)
    {
        var average = ValueField(IndexSeries.Cegh4Day);
        if (SettlementFields.Contains(changed))
        {
            form[average] = SettlementMean(form) is { } mean ? Show.Typed(mean) : "";
        }
        else if (changed == average)
        {
            foreach (var settlement in SettlementFields)
            {
                form[settlement] = "";
            }
        }
    }

    /// <summary>Null, with a message at the field, if it is no month that a series can have.</summary>
    public static YearMonth? MonthOf(Form form, string field)
    {
        var month = form.Month(field);
        var (first, last) = IndexSeries.MonthRange;
        if (month < first || month > last)
        {
            form.Refuse(field, T("Reasons.Between", Show.Month(first), Show.Month(last)));
            return null;
        }

        return month;
    }

    /// <summary>Null until all four prices are there.</summary>
    public static decimal? SettlementMean(Form form)
    {
        var prices = SettlementFields
            .Select(field => Number(form, field, IndexSeries.Cegh4Day))
            .OfType<decimal>()
            .ToList();
        return prices.Count == SettlementFields.Count ? IndexRules.MeanOfSettlementPrices(prices) : null;
    }

    /// <summary>The values typed so far. They count only if the form is then valid.</summary>
    public static List<IndexValue> Read(Form form, MarketData market)
    {
        if (form.HasAny(SettlementFields))
        {
            form.Require(SettlementFields);
        }

        List<IndexValue> values = [];
        foreach (var series in market.Series.Where(series => form.Has(ValueField(series))))
        {
            form.Require(MonthField(series));
            var typedMonth = MonthOf(form, MonthField(series));
            var typedValue = Number(form, ValueField(series), series);
            if (typedMonth is { } month && typedValue is { } value)
            {
                values.Add(new IndexValue(series, month, value, Basis.Published, IndexProposal.AdminSource));
            }
        }

        return values;
    }

    public static IEnumerable<IndexSeries> WrongSeries(Form form, MarketData market) =>
        market.Series.Where(series => FieldsOf(series).Any(form.Errors.ContainsKey));

    /// <summary>The month does not count, as it is filled in beforehand.</summary>
    public static bool HasValue(Form form, IndexSeries series) =>
        FieldsOf(series).Except([MonthField(series)]).Any(form.Has);

    private static IEnumerable<string> FieldsOf(IndexSeries series)
    {
        string[] fields = [MonthField(series), ValueField(series)];
        return series == IndexSeries.Cegh4Day ? fields.Concat(SettlementFields) : fields;
    }

    private static decimal? Number(Form form, string field, IndexSeries series) =>
        form.Number(field, StyleOf(series.Unit), series.Minimum, series.Maximum);

    private static NumberStyle StyleOf(IndexUnit unit) =>
        unit switch
        {
            IndexUnit.EurPerMwh => NumberStyle.EurPerMwh,
            IndexUnit.CtPerKwh => NumberStyle.CtPerKwh,
            _ => NumberStyle.Plain,
        };
}
