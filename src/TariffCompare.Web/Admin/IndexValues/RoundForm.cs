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

    public static Form For(IEnumerable<DueValues> due) =>
        Form.Of(due.Select(series => KeyValuePair.Create(MonthField(series.Series), Show.Typed(series.Next))));

    /// <summary>Null, with a message at the field, if it is no month that a series can have.</summary>
    public static YearMonth? MonthOf(Form form, string field)
    {
        var (month, (first, last)) = (form.Month(field), IndexSeries.MonthRange);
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
    public static List<IndexValue> Read(Form form)
    {
        if (form.HasAny(SettlementFields))
        {
            form.Require(SettlementFields);
        }

        List<IndexValue> values = [];
        foreach (var series in IndexSeries.All.Where(series => form.Has(ValueField(series))))
        {
            if (
                (
                    MonthOf(form.Require(MonthField(series)), MonthField(series)),
                    Number(form, ValueField(series), series)
                ) is
                ({ } month, { } value)
            )
            {
                values.Add(new(series, month, value, Basis.Published, IndexProposal.AdminSource));
            }
        }

        return values;
    }

    public static IEnumerable<IndexSeries> WrongSeries(Form form) =>
        IndexSeries.All.Where(series =>
            form.Errors.Keys.Any(field =>
                field == MonthField(series)
                || field == ValueField(series)
                || (series == IndexSeries.Cegh4Day && SettlementFields.Contains(field))
            )
        );

    private static decimal? Number(Form form, string field, IndexSeries series) =>
        form.Number(
            field,
            series.Unit switch
            {
                IndexUnit.EurPerMwh => NumberStyle.EurPerMwh,
                IndexUnit.CtPerKwh => NumberStyle.CtPerKwh,
                _ => NumberStyle.Plain,
            },
            series.Minimum,
            series.Maximum
        );
}
