using TariffCompare.Files.Requests;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Customers;

/// <summary>A row under the heading that gives each column's unit.</summary>
internal static class UnitsRow
{
    private static readonly Dictionary<string, NumberStyle> Styles = new()
    {
        [RequestFields.AnnualKwh] = NumberStyle.Kwh,
        [CustomerColumns.GasKwh] = NumberStyle.Kwh,
        [CustomerColumns.ElectricityKwh] = NumberStyle.Kwh,
        [RequestFields.OwnWorkPrice] = NumberStyle.CtPerKwh,
        [RequestFields.OwnBaseFee] = new(
            IsQuantity: false,
            "€",
            "eur",
            "euro",
            "€/jahr",
            "eur/jahr",
            "€/a",
            "eur/a",
            "eur/year"
        ),
        [RequestFields.Months] = new(IsQuantity: true, "monate", "months"),
    };

    /// <summary>For a row without a postcode.</summary>
    public static bool Is(TableRow row, CustomerColumns columns)
    {
        var units = Styles.Keys.Select(field => row[columns[field]].Text).Where(text => text.Length > 0).ToList();
        var namesACustomer = CellWords.CommodityOf(row[columns[RequestFields.Commodity]].Text) is not null;
        return !namesACustomer
            && units.Count > 0
            && units.TrueForAll(unit => Fault(unit, NumberStyle.Count) == NumberFault.OtherUnit);
    }

    /// <exception cref="CustomerListException">A column is not in the unit that it would be priced in.</exception>
    public static void Check(TableRow row, CustomerColumns columns)
    {
        foreach (var (field, style) in Styles)
        {
            var unit = row[columns[field]].Text;
            if (!Fits(unit, style))
            {
                throw new CustomerListException(ListFault.OtherUnit, $"{columns.HeadingOf(field)} {unit}");
            }
        }
    }

    public static bool Fits(string unit, NumberStyle style) => Fault(unit, style) == NumberFault.None;

    private static NumberFault Fault(string unit, NumberStyle style)
    {
        var bare = unit.Trim('[', ']', '(', ')');
        bare = bare.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? bare[3..] : bare;
        return TypedNumber.Read($"1 {bare}", style).Fault;
    }
}
