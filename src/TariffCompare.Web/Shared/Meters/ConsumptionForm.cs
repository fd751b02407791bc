using System.Globalization;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Requests;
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

/// <summary>
/// Reads a household's own measurements. Only the chosen source counts; what was typed for the others stays in the
/// form.
/// </summary>
internal static class ConsumptionForm
{
    public const string Source = RequestForm.UsageSource;
    public const string Months = "monthlyKwh";
    public const string Readings = "usage.readings";
    public const string From = "usage.from";
    public const string To = "usage.to";
    public const string Amount = "usage.amount";

    // The yearly figure that the measurements last gave, which tells a change of theirs from one typed over it.
    private const string Derived = "usage.yearlyKwh";

    public static IReadOnlyList<string> Fields { get; } =
    [Source, Months, OwnHours.Field, Readings, From, To, Amount, Derived, UsageUnit.Field, UsageUnit.FactorField];

    public static UsageSource SourceOf(Form form) => form.OneOf<UsageSource>(Source) ?? FilledSource(form);

    /// <summary>Reads the measurements, and writes their yearly figure into the form whenever it changes.</summary>
    /// <returns>Null if nothing is given, or if a field is wrong and so has its message.</returns>
    public static OwnConsumption? Apply(Form form, LocalDate today, ReferenceData data)
    {
        if (form.HasAny([Months, Readings, Amount, .. ConsumptionEstimate.Fields]))
        {
            form.Suggest(Source, Choice.ValueOf(SourceOf(form)));
        }

        var unit = UsageUnit.Of(form);
        var year = unit is null ? null : ReadYear(form, unit, today, data);
        WriteYearlyFigure(form, year, data);
        if (unit is null || year is null)
        {
            return null;
        }

        var typed = FormReading.Peek(form.MeaningOf(RequestFields.AnnualKwh), NumberStyle.Kwh);
        return new OwnConsumption(year, unit.IsRough, IsOverridden: typed.IsValid && typed.Value != year.YearlyKwh);
    }

    /// <summary>Makes the next <see cref="Apply"/> write the measured yearly figure again.</summary>
    public static void Restore(Form form) => form[Derived] = "";

    public static MeasuredYear YearOf(IReadOnlyList<MeasuredMonth> months, Form form, ReferenceData data) =>
        MeasuredYear.Of(months, ProfileOf(form), StateOf(form, data), data.Profiles);

    /// <summary>The commodity's usual one while the field is wrong.</summary>
    public static LoadProfile ProfileOf(Form form)
    {
        var commodity = RequestForm.CommodityOf(form);
        var typed = LoadProfile.Find(form[RequestFields.Profile].Trim().ToLowerInvariant());
        return typed?.Commodity == commodity ? typed : LoadProfile.DefaultFor(commodity);
    }

    /// <summary>For a link that names no source.</summary>
    private static UsageSource FilledSource(Form form)
    {
        if (form.Has(OwnHours.Field))
        {
            return UsageSource.File;
        }

        if (form.Has(Months))
        {
            return UsageSource.Months;
        }

        if (form.Has(Readings))
        {
            return UsageSource.Readings;
        }

        return form.Has(Amount) ? UsageSource.Bill : UsageSource.Estimate;
    }

    private static MeasuredYear? ReadYear(Form form, UsageUnit unit, LocalDate today, ReferenceData data)
    {
        switch (SourceOf(form))
        {
            case UsageSource.File or UsageSource.Months:
                var months = TypedMonths.Read(form, Months, unit, today);
                return months is null ? null : YearOf(months, form, data);
            case UsageSource.Readings:
                var spans = TypedReadings.Read(form, Readings, unit, today);
                return spans is null ? null : YearOf(spans, form, data);
            case UsageSource.Bill:
                var billed = BillOf(form, unit, today);
                return billed is null ? null : YearOf([billed], form, data);
            default:
                return null;
        }
    }

    private static MeasuredYear YearOf(IReadOnlyList<MeasuredSpan> spans, Form form, ReferenceData data) =>
        MeasuredYear.Of(spans, ProfileOf(form), StateOf(form, data), data.Profiles);

    private static void WriteYearlyFigure(Form form, MeasuredYear? year, ReferenceData data)
    {
        var yearly = year?.YearlyKwh.ToString("0", CultureInfo.InvariantCulture) ?? "";
        var placeIsKnown = data.Charges.Locate(RequestForm.PostcodeOf(form)) is not null;
        if (yearly == form[Derived] || !placeIsKnown)
        {
            return;
        }

        form[Derived] = yearly;
        if (year is not null)
        {
            form[RequestFields.AnnualKwh] = yearly;
        }
    }

    // The state only picks the weather, so a half-typed postcode need not blank the chart.
    private static State StateOf(Form form, ReferenceData data) =>
        data.Charges.Locate(RequestForm.PostcodeOf(form))?.State ?? State.Oberösterreich;

    /// <summary>Null without an amount, or if a field is wrong and so has its message.</summary>
    private static MeasuredSpan? BillOf(Form form, UsageUnit unit, LocalDate today)
    {
        var amount = form.Number(Amount, unit.Style, 0, UsageUnit.MaxAmount);
        var days = BilledDays(form, today);
        if (amount is null || days is null)
        {
            return null;
        }

        return new MeasuredSpan(days, unit.ToKwh(amount.Value));
    }

    /// <summary>Without dates, a bill covers the year up to yesterday.</summary>
    private static DateInterval? BilledDays(Form form, LocalDate today)
    {
        if (!form.HasAny(From, To))
        {
            return new DateInterval(today.PlusYears(-1), today.PlusDays(-1));
        }

        form.Require(From, To);
        var typedFirst = form.Day(From);
        var typedLast = form.LastDay(To);
        if (typedFirst is not { } first || typedLast is not { } last)
        {
            return null;
        }

        var earliest = MeasuredYear.Days.Start;
        if (first < earliest || first > today)
        {
            form.Refuse(From, T("Reasons.Between", Show.Day(earliest), Show.Day(today)));
            return null;
        }

        // A month typed alone stands for its last day, so the current month may end after today.
        var endOfThisMonth = today.ToYearMonth().ToDateInterval().End;
        if (last < first || last > endOfThisMonth)
        {
            form.Refuse(To, T("Reasons.Between", Show.Day(first), Show.Day(today)));
            return null;
        }

        return new DateInterval(first, last);
    }
}
