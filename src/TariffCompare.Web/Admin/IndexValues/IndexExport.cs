using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.IndexValues;

internal static class IndexExport
{
    /// <summary>The form that the import reads back.</summary>
    public static string Csv(IndexSeries series, ReferenceData data) =>
        "month,value,basis\n" + string.Concat(data.Market.ValuesOf(series).Select(Line));

    private static string Line(IndexValue value) =>
        FormattableString.Invariant($"{value.Month:uuuu-MM},{value.Value},{Choice.ValueOf(value.Basis)}\n");
}
