using System.Globalization;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>The limits of a request, in one place for pages, API and batch.</summary>
public static class RequestRules
{
    internal const decimal MaxKwh = 10_000_000;

    internal const decimal MaxOwnWorkPrice = 1_000;

    internal const int MaxTop = 1_000_000;

    internal static readonly LocalDate FirstSigning = new(2000, 1, 1);

    internal static readonly (decimal Least, decimal Most) MarketChanges = (-90, 1_000);

    // An hour's price is at least −1,000 and at most 10,000 EUR/MWh, and the mean that divides it at least 1.
    private static readonly (decimal Least, decimal Most) SpotFactors = (-1_000, 10_000);

    private static readonly DateInterval IndexDays = new(
        IndexSeries.MonthRange.First.OnDayOfMonth(1),
        IndexSeries.MonthRange.Last.ToDateInterval().End
    );

    /// <summary>The days on which a contract may start.</summary>
    public static DateInterval Starts { get; } = new(new LocalDate(2019, 1, 1), new LocalDate(2040, 12, 31));

    /// <summary>Every problem of the request; none if it can be priced.</summary>
    public static IReadOnlyList<RequestProblem> Check(ComparisonRequest request, ReferenceData data)
    {
        ReadOnlySpan<RequestProblem?> plain =
        [
            Enum.IsDefined(request.Commodity) ? null : new NotOneOf("commodity", ["gas", "electricity"]),
            CheckPostcode(request.Postcode, data.Charges),
            Within("annualKwh", request.AnnualKwh, 1, MaxKwh),
            Within("start", request.Start, Starts.Start, Starts.End),
            Within("months", request.Months, 1, 60),
            OneOf("networkArea", request.NetworkArea, () =>
                Enum.IsDefined(request.Commodity) ? data.Charges.AreasOf(request.Commodity) : []
            ),
            OneOf("profile", request.Profile?.Id, () =>
                LoadProfile.Of(request.Commodity).Select(profile => profile.Id)
            ),
            OneOf("bonusPackage", request.BonusPackage, () =>
                data
                    .Tariffs.SelectMany(tariff => tariff.Sheets)
                    .SelectMany(sheet => sheet.BonusPackages)
                    .Select(package => package.Id)
            ),
            Within("fuelLitresPerYear", request.FuelLitresPerYear, 0, 1_000_000),
            Within("carWashEurPerYear", request.CarWashEurPerYear, 0, 1_000_000),
            Within("signedOn", request.SignedOn, FirstSigning, LocalDate.Max(request.Start, Starts.Start)),
            Within("increasePassThrough", request.IncreasePassThrough, 0, 1),
            Within("ownContract.workPriceCtPerKwh", request.OwnContract?.WorkPriceCtPerKwh, 0, MaxOwnWorkPrice),
            Within("ownContract.baseFeeEurPerYear", request.OwnContract?.BaseFeeEurPerYear, 0, 100_000),
            CheckOwnTariff(request, data),
            request
                .Tariffs?.Select(id => CheckTariff("tariffs", id, request, data))
                .FirstOrDefault(problem => problem is not null),
            Within("top", request.Top, 1, MaxTop),
            Enum.IsDefined(request.Scenario) ? null : new NotOneOf("scenario", ["stay", "settle"]),
            IndexMonth("asOf", request.AsOf),
            Within("marketChangePercent", request.MarketChangePercent, MarketChanges.Least, MarketChanges.Most),
        ];
        List<RequestProblem> problems = [];
        foreach (var problem in plain)
        {
            if (problem is not null)
            {
                problems.Add(problem);
            }
        }

        if (request.MonthlyKwh is { } monthlyKwh)
        {
            problems.AddRange(
                monthlyKwh
                    .Select(month => Within($"monthlyKwh.{Key(month.Key)}", month.Value, 0, MaxKwh))
                    .OfType<RequestProblem>()
            );
        }

        if (request.MeasuredMonths is { } measured)
        {
            problems.AddRange(measured.GroupBy(month => month.Month).Select(CheckMeasured).OfType<RequestProblem>());
        }

        if (request.MonthlyLoad is { } monthlyLoad)
        {
            problems.AddRange(monthlyLoad.Select(month => CheckLoad(month.Key, month.Value)).OfType<RequestProblem>());
        }

        if (request.IndexValues.Count > 0)
        {
            problems.AddRange(request.IndexValues.Select(CheckIndexValue).OfType<RequestProblem>());
        }

        return problems;
    }

    internal static void Require(IReadOnlyList<RequestProblem> problems)
    {
        if (problems.Count > 0)
        {
            throw new InvalidRequestException(problems);
        }
    }

    internal static RequestProblem? CheckLoad(YearMonth month, MonthLoad load)
    {
        var field = $"monthlyLoad.{Key(month)}";
        if (IndexMonth(field, month) is { } outside)
        {
            return outside;
        }

        return Within($"{field}.spotFactor", load.SpotFactor, SpotFactors.Least, SpotFactors.Most)
            ?? Within($"{field}.offPeakShare", load.OffPeakShare, 0, 1);
    }

    internal static OutOfRange? Within(string field, decimal value, decimal min, decimal max) =>
        value < min || value > max ? new(field, min, max) : null;

    internal static OutOfRange? Within(string field, decimal? value, decimal min, decimal max) =>
        value is { } given ? Within(field, given, min, max) : null;

    internal static DateOutOfRange? Within(string field, LocalDate? day, LocalDate min, LocalDate max) =>
        day < min || day > max ? new(field, min, max) : null;

    private static RequestProblem? CheckPostcode(string postcode, ChargeData charges)
    {
        if (!ChargeData.IsFourDigits(postcode))
        {
            return new MalformedPostcode("postcode");
        }

        return charges.Locate(postcode) is null ? new UnknownPostcode("postcode") : null;
    }

    private static RequestProblem? CheckOwnTariff(ComparisonRequest request, ReferenceData data)
    {
        const string Field = "ownContract.tariff";
        if (request.OwnTariff is not { } id)
        {
            return null;
        }

        if (request.OwnContract is not null)
        {
            return new NotTogether(Field, "ownContract.workPriceCtPerKwh");
        }

        return CheckTariff(Field, id, request, data);
    }

    private static UnknownTariff? CheckTariff(string field, string id, ComparisonRequest request, ReferenceData data) =>
        data.FindTariff(id)?.Commodity == request.Commodity ? null : new UnknownTariff(field, id);

    private static RequestProblem? CheckMeasured(IGrouping<YearMonth, MeasuredMonth> month)
    {
        var field = $"measuredMonths.{Key(month.Key)}";
        if (Within(field, month.Key.OnDayOfMonth(1), MeasuredYear.Days.Start, MeasuredYear.Days.End) is { } outside)
        {
            return outside;
        }

        return Within($"{field}.count", month.Count(), 1, 1)
            ?? Within($"{field}.kwh", month.First().Kwh, 0, MaxKwh)
            ?? Within($"{field}.coverage", month.First().Coverage, MeasuredYear.LeastCoverage, 1);
    }

    private static RequestProblem? CheckIndexValue(IndexValue index)
    {
        var field = $"indexValues.{index.Series.Id}.{Key(index.Month)}";
        if (IndexMonth(field, index.Month) is { } outside)
        {
            return outside;
        }

        return Within(field, index.Value, index.Series.Minimum, index.Series.Maximum);
    }

    private static DateOutOfRange? IndexMonth(string field, YearMonth? month) =>
        Within(field, month?.OnDayOfMonth(1), IndexDays.Start, IndexDays.End);

    private static NotOneOf? OneOf(string field, string? value, Func<IEnumerable<string>> choices) =>
        value is null || choices().Contains(value) ? null : new(field, [.. choices().Distinct()]);

    private static string Key(YearMonth month) => month.ToString("uuuu-MM", CultureInfo.InvariantCulture);
}
