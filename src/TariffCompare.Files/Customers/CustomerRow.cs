using System.Globalization;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Customers;

/// <summary>One customer's cells, read as spreadsheets and other programs write them.</summary>
internal sealed class CustomerRow(TableRow row, CustomerColumns columns) : IRequestSource
{
    private CellProblem? firstProblem;

    public PricedCustomer Price(LocalDate defaultStart, int? top, ReferenceData data)
    {
        RefuseCellsPastHeading();
        var request = WithKnownArea(RequestFields.Read(this, defaultStart) with { Top = top }, data);
        var comparison = firstProblem is null ? Compare(request, data) : null;
        var id = Text(CustomerColumns.Id) ?? row.Number.ToString(CultureInfo.InvariantCulture);
        return new PricedCustomer(row, id, Text(CustomerColumns.Name) ?? "", comparison, firstProblem);
    }

    public Commodity Commodity()
    {
        switch (Text(RequestFields.Commodity)?.ToLowerInvariant())
        {
            case "gas" or "erdgas":
                return Engine.Commodity.Gas;
            case "electricity" or "strom" or "power" or "elektrizität":
                return Engine.Commodity.Electricity;
            default:
                Refuse(new NotOneOf(RequestFields.Commodity, ["gas", "electricity", "Strom"]));
                return default;
        }
    }

    public string Postcode() => TypedPostcode.Read(Text(RequestFields.Postcode) ?? "");

    public OwnContract? OwnContract()
    {
        var hasAPrice = Text(RequestFields.OwnWorkPrice) is not null || Text(RequestFields.OwnBaseFee) is not null;
        return hasAPrice ? RequestFields.ReadOwnPrices(this) : null;
    }

    public string? Text(string field) => row[columns[field]].Text is { Length: > 0 } text ? text : null;

    public decimal? Number(string field, NumberStyle style)
    {
        var cell = row[columns[field]];
        if (cell.Text.Length == 0)
        {
            return null;
        }

        // Bare digits can mean only one thing, and most cells are just that.
        if (int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        // A spreadsheet may save 15000 as 1.5E+04.
        var hasExponent = cell.Text.Contains("E+", StringComparison.OrdinalIgnoreCase);
        if (hasExponent && NumberField.Read(cell, out var unit) is { } scaled && unit is null)
        {
            return scaled.Number;
        }

        if (cell.IsNumber)
        {
            return decimal.Parse(cell.Text, CultureInfo.InvariantCulture);
        }

        var typed = TypedNumber.Read(cell.Text, style);
        return typed.Fault switch
        {
            NumberFault.None => typed.Value,
            NumberFault.Unclear => Wrong<decimal>(field, CellFault.UnclearNumber),
            NumberFault.OtherUnit => Wrong<decimal>(field, CellFault.OtherUnit),
            _ => Wrong<decimal>(field, CellFault.NotANumber),
        };
    }

    public int? WholeNumber(string field) =>
        Number(field, NumberStyle.Count) switch
        {
            null => null,
            { } number when decimal.IsInteger(number) => int.CreateSaturating(number),
            _ => Wrong<int>(field, CellFault.NotWhole),
        };

    public bool? Flag(string field) =>
        Text(field)?.ToLowerInvariant() switch
        {
            null => null,
            "true" or "wahr" or "ja" or "j" or "yes" or "y" or "1" or "x" => true,
            "false" or "falsch" or "nein" or "n" or "no" or "0" => false,
            _ => Wrong<bool>(field, CellFault.NotYesOrNo),
        };

    public LocalDate? Day(string field) =>
        Text(field) is { } text ? ReadDay(text) ?? Wrong<LocalDate>(field, CellFault.NotADay) : null;

    public YearMonth? Month(string field) =>
        Text(field) is { } text ? TypedDate.ReadMonth(text) ?? Wrong<YearMonth>(field, CellFault.NotAMonth) : null;

    public void RefuseAsMissing(string field) => Refuse(field, CellFault.Empty);

    public void Refuse(RequestProblem problem) => Refuse(problem.Field, CellFault.BreaksRule, problem);

    // Exports add midnight to a date, or write Excel's serial number. 01/02/2027 could be either of two days.
    private static LocalDate? ReadDay(string text)
    {
        var isSerial = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var serial);
        var read = isSerial ? DateField.FromNumber(serial) : DateField.Read(text);
        if (read is not { Kind: FieldKind.Date, IsRange: false, Time.TimeOfDay.Ticks: 0 } date)
        {
            return null;
        }

        return date.Is(Spelling.MaybeSwapped) ? null : LocalDate.FromDateTime(date.Time);
    }

    /// <summary>A list may write a network area in any letter case.</summary>
    private static ComparisonRequest WithKnownArea(ComparisonRequest request, ReferenceData data)
    {
        if (request.NetworkArea is not { } typed)
        {
            return request;
        }

        var areas = data.Charges.AreasOf(request.Commodity);
        var known = areas.FirstOrDefault(area => area.Equals(typed, StringComparison.OrdinalIgnoreCase));
        return request with { NetworkArea = known ?? typed };
    }

    private Comparison? Compare(ComparisonRequest request, ReferenceData data)
    {
        try
        {
            return Comparison.Of(request, data);
        }
        catch (InvalidRequestException invalid)
        {
            Refuse(invalid.Problems[0]);
            return null;
        }
    }

    private void RefuseCellsPastHeading()
    {
        for (var column = columns.Heading.Cells.Length; column < row.Cells.Length; column++)
        {
            if (row[column].Text.Length > 0)
            {
                firstProblem ??= new CellProblem($"{column + 1}", row[column].Text, CellFault.PastLastColumn);
            }
        }
    }

    private TValue? Wrong<TValue>(string field, CellFault fault)
        where TValue : struct
    {
        Refuse(field, fault);
        return null;
    }

    private void Refuse(string field, CellFault fault, RequestProblem? rule = null) =>
        firstProblem ??= new CellProblem(columns.HeadingOf(field), Text(field) ?? "", fault, rule);
}
