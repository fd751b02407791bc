using System.Globalization;
using System.Text.Json;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Customers;

/// <summary>Turns the rows under one heading into requests, with the API's defaults for what they leave open.</summary>
internal sealed class CustomerRowReader(CustomerColumns columns, LocalDate defaultStart, ReferenceData data)
{
    private const int MostRememberedDays = 20_000;

    // A list has few different dates, and reading one costs as much as pricing a tariff.
    private readonly Dictionary<string, LocalDate?> days = [];
    private TableRow row;
    private CellProblem? problem;

    public CustomerColumns Columns => columns;

    /// <summary>The comparison, or else the row's first problem.</summary>
    public (Comparison? Comparison, CellProblem? Problem) Price(TableRow customer)
    {
        (row, problem) = (customer, null);
        for (var column = columns.Heading.Cells.Length; column < row.Cells.Length; column++)
        {
            problem ??=
                row[column].Text.Length > 0 ? new($"{column + 1}", row[column].Text, CellFault.PastLastColumn) : null;
        }

        var request = new ComparisonRequest
        {
            Commodity = ReadCommodity(),
            Postcode = TypedPostcode.Read(Text(CustomerField.Postcode) ?? ""),
            AnnualKwh = Required(CustomerField.AnnualKwh, NumberStyle.Kwh),
            Start = Day(CustomerField.Start) ?? defaultStart,
        };
        request = columns.HasOptions ? WithOptions(request) : request;
        try
        {
            return (problem is null ? Comparison.Of(request, data) : null, problem);
        }
        catch (InvalidRequestException invalid)
        {
            var rule = invalid.Problems[0];
            Refuse<bool>(
                Enum.Parse<CustomerField>(rule.Field.Split('.')[^1], ignoreCase: true),
                CellFault.BreaksRule,
                rule
            );
            return (null, problem);
        }
    }

    private ComparisonRequest WithOptions(ComparisonRequest request) =>
        request with
        {
            Months =
                Number(CustomerField.Months, NumberStyle.Count) is not { } months ? request.Months
                : decimal.IsInteger(months) ? (int)Math.Clamp(months, 0, int.MaxValue)
                : Refuse<int>(CustomerField.Months, CellFault.NotWhole),
            NetworkArea = Text(CustomerField.NetworkArea) is { } area
                ? data
                    .Charges.AreasOf(request.Commodity)
                    .FirstOrDefault(known => known.Equals(area, StringComparison.OrdinalIgnoreCase), area)
                : null,
            Profile = Text(CustomerField.Profile) is { } profile
                ? LoadProfile.Find(profile.ToLowerInvariant())
                    ?? NotAmong<LoadProfile>(
                        CustomerField.Profile,
                        [
                            .. LoadProfile
                                .All.Where(known => known.Commodity == request.Commodity)
                                .Select(known => known.Id),
                        ]
                    )
                : null,
            DirectDebit = Flag(CustomerField.DirectDebit),
            EInvoice = Flag(CustomerField.EInvoice),
            NewCustomer = Flag(CustomerField.NewCustomer),
            OneOffDiscounts = Flag(CustomerField.OneOffDiscounts),
            BonusPackage = Text(CustomerField.BonusPackage),
            FuelLitresPerYear = Number(CustomerField.FuelLitresPerYear, NumberStyle.Litres) ?? 0,
            CarWashEurPerYear = Number(CustomerField.CarWashEurPerYear, NumberStyle.Euros) ?? 0,
            SignedOn = Day(CustomerField.SignedOn),
            IncreasePassThrough = Number(CustomerField.IncreasePassThrough, NumberStyle.Plain) ?? 1,
            OwnContract = (Text(CustomerField.WorkPriceCtPerKwh) ?? Text(CustomerField.BaseFeeEurPerYear)) is null
                ? null
                : new(
                    Required(CustomerField.WorkPriceCtPerKwh, NumberStyle.CtPerKwh),
                    Required(CustomerField.BaseFeeEurPerYear, NumberStyle.Fee)
                ),
            AsOf = Text(CustomerField.AsOf) is { } asOf
                ? TypedDate.ReadMonth(asOf) ?? Refuse<YearMonth?>(CustomerField.AsOf, CellFault.NotAMonth)
                : null,
            MarketChangePercent = Number(CustomerField.MarketChangePercent, NumberStyle.Percent) ?? 0,
        };

    private string? Text(CustomerField field) => row[columns[field]].Text is { Length: > 0 } text ? text : null;

    private Commodity ReadCommodity() =>
        Text(CustomerField.Commodity)?.ToLowerInvariant() switch
        {
            "gas" or "erdgas" => Commodity.Gas,
            "electricity" or "strom" or "power" or "elektrizität" => Commodity.Electricity,
            _ => NotAmong<Commodity>(CustomerField.Commodity, ["gas", "electricity", "Strom"]),
        };

    private decimal Required(CustomerField field, NumberStyle style) =>
        Number(field, style) ?? Refuse<decimal>(field, CellFault.Empty);

    private decimal? Number(CustomerField field, NumberStyle style)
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
        if (
            cell.Text.Contains("E+", StringComparison.OrdinalIgnoreCase)
            && NumberField.Read(cell, out var unit) is { } scaled
            && unit is null
        )
        {
            return scaled.Number;
        }

        var number = cell.IsNumber
            ? new(decimal.Parse(cell.Text, CultureInfo.InvariantCulture), NumberFault.None)
            : TypedNumber.Read(cell.Text, style);
        return number.Fault switch
        {
            NumberFault.None => number.Value,
            NumberFault.Unclear => Refuse<decimal?>(field, CellFault.UnclearNumber),
            NumberFault.OtherUnit => Refuse<decimal?>(field, CellFault.OtherUnit),
            _ => Refuse<decimal?>(field, CellFault.NotANumber),
        };
    }

    private LocalDate? Day(CustomerField field)
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        if (!days.TryGetValue(text, out var day))
        {
            day = ReadDay(text);
            if (day is not null && days.Count < MostRememberedDays)
            {
                days[text] = day;
            }
        }

        return day ?? Refuse<LocalDate?>(field, CellFault.NotADay);
    }

    // Exports add midnight to a date, or write Excel's serial number. 01/02/2027 could be either of two days.
    private static LocalDate? ReadDay(string text) =>
        (
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                ? DateField.FromNumber(number)
                : DateField.Read(text)
        )
            is { Kind: FieldKind.Date, IsRange: false, Time.TimeOfDay.Ticks: 0 } date
        && !date.Is(Spelling.MaybeSwapped)
            ? LocalDate.FromDateTime(date.Time)
            : null;

    private bool Flag(CustomerField field) =>
        Text(field)?.ToLowerInvariant() switch
        {
            null or "true" or "wahr" or "ja" or "j" or "yes" or "y" or "1" or "x" => true,
            "false" or "falsch" or "nein" or "n" or "no" or "0" => false,
            _ => Refuse<bool>(field, CellFault.NotYesOrNo),
        };

    private T? NotAmong<T>(CustomerField field, string[] choices) =>
        Refuse<T>(field, CellFault.BreaksRule, new NotOneOf(field.ToString(), choices));

    private T? Refuse<T>(CustomerField field, CellFault fault, RequestProblem? rule = null)
    {
        var column = columns[field];
        problem ??= new(
            column < 0 ? JsonNamingPolicy.CamelCase.ConvertName(field.ToString()) : columns.Heading[column].Text,
            row[column].Text,
            fault,
            rule
        );
        return default;
    }
}
