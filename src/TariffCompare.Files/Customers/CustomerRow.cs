using System.Globalization;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Customers;

/// <summary>One customer's cells, read as spreadsheets and other programs write them.</summary>
/// <param name="only">In a list with a column each for gas and electricity, the one to price.</param>
internal sealed class CustomerRow(TableRow row, CustomerColumns columns, TickColumns ticks, Commodity? only = null)
    : IRequestSource
{
    private CellProblem? firstProblem;
    private List<CellWarning>? warnings;

    private string UseField =>
        only switch
        {
            null => RequestFields.AnnualKwh,
            Engine.Commodity.Gas => CustomerColumns.GasKwh,
            _ => CustomerColumns.ElectricityKwh,
        };

    /// <summary>Whether the row is priced for the other commodity too.</summary>
    public bool HasBoth { get; init; }

    public PricedCustomer Price(LocalDate defaultStart, int? top, ReferenceData data)
    {
        RefuseCellsPastHeading();
        RefuseOtherUnit();
        var request = WithIds(RequestFields.Read(this, defaultStart) with { Top = top }, data);
        WarnOfPastStart(request, defaultStart);

        var comparison = firstProblem is null ? Compare(request, data) : null;
        var id = Text(CustomerColumns.Id) ?? row.Number.ToString(CultureInfo.InvariantCulture);
        return new PricedCustomer(row, columns, id, Name(), comparison, firstProblem) { Warnings = warnings ?? [] };
    }

    public Commodity Commodity()
    {
        var commodity = only ?? CellWords.CommodityOf(Text(RequestFields.Commodity) ?? "");
        if (commodity is null)
        {
            Refuse(new NotOneOf(RequestFields.Commodity, ["gas", "electricity", "Strom"]));
        }

        return commodity ?? default;
    }

    public string Postcode() => TypedPostcode.Read(Text(RequestFields.Postcode) ?? "");

    public OwnContract? OwnContract()
    {
        var hasAPrice = Text(RequestFields.OwnWorkPrice) is not null || Text(RequestFields.OwnBaseFee) is not null;
        if (hasAPrice && HasBoth)
        {
            Refuse(RequestFields.OwnWorkPrice, CellFault.ForWhichCommodity);
        }

        return hasAPrice ? RequestFields.ReadOwnPrices(this) : null;
    }

    public string? Text(string field) => row[columns[ColumnFor(field)]].Text is { Length: > 0 } text ? text : null;

    public string? Keyword(string field)
    {
        var text = Text(field);
        return field == RequestFields.Profile && text is not null ? ProfileId(text) : text?.ToLowerInvariant();
    }

    public decimal? Number(string field, NumberStyle style)
    {
        var cell = row[columns[ColumnFor(field)]];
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

    public bool? Flag(string field)
    {
        if (Text(field) is { } text)
        {
            return CellWords.FlagOf(text) ?? Wrong<bool>(field, CellFault.NotYesOrNo);
        }

        var blank = columns.Has(field) ? ticks.BlankIn(field) : Blank.Open;
        if (blank != Blank.Open)
        {
            Warn(field, blank == Blank.No ? CellDoubt.BlankMeansNo : CellDoubt.BlankLeftOpen);
        }

        return blank == Blank.No ? false : null;
    }

    // Exports add midnight to a date, or write Excel's serial number.
    public LocalDate? Day(string field)
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        var isSerial = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var serial);
        var read = isSerial ? DateField.FromNumber(serial) : DateField.Read(text);
        if (read is not { Kind: FieldKind.Date, IsRange: false, Time.TimeOfDay.Ticks: 0 } date)
        {
            return Wrong<LocalDate>(field, CellFault.NotADay);
        }

        return date.Is(Spelling.MaybeSwapped)
            ? Wrong<LocalDate>(field, CellFault.UnclearDay)
            : LocalDate.FromDateTime(date.Time);
    }

    public YearMonth? Month(string field) =>
        Text(field) is { } text ? TypedDate.ReadMonth(text) ?? Wrong<YearMonth>(field, CellFault.NotAMonth) : null;

    public void RefuseAsMissing(string field) => Refuse(field, CellFault.Empty);

    public void Refuse(RequestProblem problem) => Refuse(problem.Field, CellFault.BreaksRule, problem);

    /// <summary>A list may write a package by its name, and a network area in any letter case.</summary>
    private static ComparisonRequest WithIds(ComparisonRequest request, ReferenceData data)
    {
        if (request.BonusPackage is { } package)
        {
            request = request with { BonusPackage = CellWords.PackageOf(package, request.Commodity, data) };
        }

        if (request.NetworkArea is not { } typed)
        {
            return request;
        }

        var areas = data.Charges.AreasOf(request.Commodity);
        var known = areas.FirstOrDefault(area => area.Equals(typed, StringComparison.OrdinalIgnoreCase));
        return request with { NetworkArea = known ?? typed };
    }

    private string ColumnFor(string field) => field == RequestFields.AnnualKwh ? UseField : field;

    // Beside a first name, "Name" is the last name.
    private string Name()
    {
        var name = Text(CustomerColumns.Name);
        var first = Text(CustomerColumns.FirstName);
        var last = Text(CustomerColumns.LastName);
        if (name is not null && (first is null || last is not null || name.Contains(first, StringComparison.Ordinal)))
        {
            return name;
        }

        return $"{first} {last ?? name}".Trim();
    }

    // In a row with both commodities, a profile of the other one is not meant for this.
    private string? ProfileId(string text)
    {
        var commodity = Commodity();
        if (CellWords.ProfileOf(text, commodity) is { } profile)
        {
            return profile.Id;
        }

        var other = commodity == Engine.Commodity.Gas ? Engine.Commodity.Electricity : Engine.Commodity.Gas;
        var isOfOther = HasBoth && CellWords.ProfileOf(text, other) is not null;
        return isOfOther ? null : text.ToLowerInvariant();
    }

    private void RefuseOtherUnit()
    {
        if (Text(CustomerColumns.Unit) is { } unit && !UnitsRow.Fits(unit, NumberStyle.Kwh))
        {
            Refuse(CustomerColumns.Unit, CellFault.OtherUnit);
        }
    }

    // Offices keep the day on which the present contract began. Whoever gives asOf looks back on purpose.
    private void WarnOfPastStart(ComparisonRequest request, LocalDate defaultStart)
    {
        var thisMonth = defaultStart.PlusMonths(-1);
        if (request.Start < thisMonth && request.AsOf is null)
        {
            Warn(RequestFields.Start, CellDoubt.StartInThePast);
        }
    }

    private void Warn(string field, CellDoubt doubt)
    {
        warnings ??= [];
        warnings.Add(new CellWarning(columns.HeadingOf(field), Text(field) ?? "", doubt));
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
        firstProblem ??= new CellProblem(columns.HeadingOf(ColumnFor(field)), Text(field) ?? "", fault, rule);
}
