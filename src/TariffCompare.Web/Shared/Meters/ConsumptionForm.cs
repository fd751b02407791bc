using System.Globalization;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>How a household knows its consumption.</summary>
internal enum UsageSource
{
    File,
    Months,
    Readings,
    Bill,
    Estimate,
}

/// <param name="IsRough">Whether cubic metres were converted without the bill's factor.</param>
internal sealed record OwnConsumption(MeasuredYear Year, bool IsRough);

/// <summary>Reads a household's own measurements. Only the chosen source counts; what was typed for the others stays in the form.</summary>
internal static class ConsumptionForm
{
    public const string Source = "usage.source";
    public const string Months = "monthlyKwh";
    public const string Readings = "usage.readings";
    public const string From = "usage.from";
    public const string To = "usage.to";
    public const string Amount = "usage.amount";

    // The yearly figure that the measurements last gave, which tells a change of theirs from one typed over it.
    private const string Derived = "usage.yearlyKwh";

    public static IReadOnlyList<string> Fields { get; } =
    [Source, Months, Readings, From, To, Amount, Derived, UsageUnit.Field, UsageUnit.FactorField];

    public static UsageSource SourceOf(Form form) =>
        form.OneOf<UsageSource>(Source)
        ?? (
            form.Has(Months) ? UsageSource.Months
            : form.Has(Readings) ? UsageSource.Readings
            : form.Has(Amount) ? UsageSource.Bill
            : form.HasAny(ConsumptionEstimate.Fields) ? UsageSource.Estimate
            : UsageSource.File
        );

    /// <summary>Null if nothing is given, or if a field is wrong and so has its message.</summary>
    public static OwnConsumption? Read(Form form, LocalDate today, ReferenceData data)
    {
        var (source, unit) = (SourceOf(form), UsageUnit.Of(form));
        var year = source switch
        {
            _ when unit is null => null,
            UsageSource.File or UsageSource.Months when TypedMonths.Read(form, Months, unit, today) is { } months =>
                YearOf(months, form, data),
            UsageSource.Readings when TypedReadings.Read(form, Readings, unit, today) is { } spans => MeasuredYear.Of(
                spans,
                ProfileOf(form),
                StateOf(form, data),
                data.Profiles
            ),
            UsageSource.Bill when BillOf(form, unit, today) is { } span => MeasuredYear.Of(
                [span],
                ProfileOf(form),
                StateOf(form, data),
                data.Profiles
            ),
            _ => null,
        };
        return year is null ? null : new(year, unit!.IsRough);
    }

    /// <summary>Reads the measurements, and writes their yearly figure into <c>annualKwh</c> whenever it changes.</summary>
    public static OwnConsumption? Apply(Form form, LocalDate today, ReferenceData data)
    {
        if (SourceOf(form) is not UsageSource.File and var source)
        {
            form.Suggest(Source, Choice.ValueOf(source));
        }

        var own = Read(form, today, data);
        var yearly = own?.Year.YearlyKwh.ToString("0", CultureInfo.InvariantCulture) ?? "";
        if (yearly != form[Derived] && data.Charges.Locate(RequestForm.PostcodeOf(form)) is not null)
        {
            (form[Derived], form["annualKwh"]) = (yearly, own is null ? form["annualKwh"] : yearly);
        }

        return own;
    }

    /// <summary>Whether another yearly figure was typed over the measured one.</summary>
    public static bool IsOverridden(Form form, OwnConsumption own) =>
        TypedNumber.Read(form["annualKwh"], NumberStyle.Kwh) is { IsValid: true } typed
        && typed.Value != own.Year.YearlyKwh;

    /// <summary>Makes the next <see cref="Apply"/> write the measured yearly figure again.</summary>
    public static void Restore(Form form) => form[Derived] = "";

    public static MeasuredYear YearOf(IReadOnlyList<MeasuredMonth> months, Form form, ReferenceData data) =>
        MeasuredYear.Of(months, ProfileOf(form), StateOf(form, data), data.Profiles);

    public static LoadProfile ProfileOf(Form form) =>
        LoadProfile.Find(form["profile"].Trim().ToLowerInvariant()) is { } profile
        && profile.Commodity == RequestForm.CommodityOf(form)
            ? profile
            : LoadProfile.DefaultFor(RequestForm.CommodityOf(form));

    // The state only picks the weather, so a half-typed postcode need not blank the chart.
    private static State StateOf(Form form, ReferenceData data) =>
        data.Charges.Locate(RequestForm.PostcodeOf(form))?.State ?? State.Oberösterreich;

    /// <summary>Without dates, the amount is that of the year up to today.</summary>
    private static MeasuredSpan? BillOf(Form form, UsageUnit unit, LocalDate today)
    {
        var amount = form.Number(Amount, unit.Style, 0, UsageUnit.MaxAmount);
        var (from, to) = form.HasAny(From, To)
            ? (form.Require(From, To).Day(From), form.LastDay(To))
            : (today.PlusYears(-1), today.PlusDays(-1));
        if (from is not { } first || to is not { } last)
        {
            return null;
        }

        var (wrong, least) =
            first < MeasuredYear.Days.Start || first > today
                ? (From, MeasuredYear.Days.Start)
                : (last < first || last > today.ToYearMonth().ToDateInterval().End ? To : null, first);
        if (wrong is not null)
        {
            form.Refuse(wrong, T("Reasons.Between", Show.Day(least), Show.Day(today)));
        }

        return wrong is null && amount is not null ? new(new(first, last), unit.ToKwh(amount.Value)) : null;
    }
}
