using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Catalogue;

/// <summary>Writes listed offers in the columns of <c>market-offers.csv</c>.</summary>
internal static class ListCsv
{
    public static void Write(IEnumerable<Tariff> tariffs, TextWriter target)
    {
        WriteLine(ListColumns.All.Select(column => column.Name), target);
        foreach (var row in ListedTariffs.RowsOf(tariffs))
        {
            WriteLine(ListColumns.All.Select(column => FieldOf(column, row)), target);
        }
    }

    // A negative markup is a number, and no formula.
    private static string FieldOf(ListColumn column, ListRow row) =>
        column.ValueIn(row) is string text ? CsvText.Field(text) : column.TextIn(row);

    private static void WriteLine(IEnumerable<string> fields, TextWriter target) =>
        target.Write($"{string.Join(',', fields)}\n");
}
