using TariffCompare.Files.Customers;
using static TariffCompare.Web.Shared.Problems.FileProblems;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Gathers a list's doubtful cells: each doubt once for its column, with the rows that it concerns.</summary>
internal sealed class CellWarnings
{
    private const int MostRowsNamed = 20;

    private readonly Dictionary<(string? Sheet, string Column, CellDoubt Doubt), Found> found = [];

    public IEnumerable<string> Notes => found.Select(each => InWords(each.Key.Sheet, each.Value));

    public void Note(in PricedCustomer customer)
    {
        foreach (var warning in customer.Warnings)
        {
            var key = (customer.Row.Sheet, warning.Column, warning.Doubt);
            if (!found.TryGetValue(key, out var earlier))
            {
                found[key] = new Found(warning, [customer.Row.Number]);
            }
            else if (earlier.Rows.Count <= MostRowsNamed && earlier.Rows[^1] != customer.Row.Number)
            {
                earlier.Rows.Add(customer.Row.Number);
            }
        }
    }

    private static string InWords(string? sheet, Found found)
    {
        var (warning, rows) = found;
        var doubt = T($"Lists.Doubt.{warning.Doubt}", Shortened(warning.Column), Shortened(warning.Value));
        if (rows.Count > 1)
        {
            var others = string.Join(", ", rows.Take(MostRowsNamed).Skip(1));
            doubt = T("Lists.AlsoInRows", doubt, rows.Count > MostRowsNamed ? $"{others}, …" : others);
        }

        return sheet is null
            ? T("Files.InRow", rows[0], doubt)
            : T("Files.InSheetAndRow", Shortened(sheet), rows[0], doubt);
    }

    private sealed record Found(CellWarning First, List<int> Rows);
}
