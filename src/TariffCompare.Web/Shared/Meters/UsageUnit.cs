using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Shared.Meters;

internal enum TypedUnit
{
    Kwh,
    M3,
}

/// <summary>The unit of typed measurements: kWh, or for gas cubic metres with the bill's conversion factor.</summary>
internal sealed record UsageUnit(NumberStyle Style, decimal KwhPerUnit, bool IsRough = false)
{
    public const string Field = "usage.unit";
    public const string FactorField = "usage.factor";
    public const decimal MaxAmount = 10_000_000;

    /// <summary>
    /// From the Graz sheet. A meter's cubic metre is warmer and thinner than a standard one, and so holds less.
    /// </summary>
    public const decimal KwhPerStandardCubicMetre = 11.30m;

    // Heating with gas takes more kWh than this, while most homes' cubic metres lie below it.
    private const decimal LeastHeatingKwh = 3_000;
    private const decimal LeastHeatingCubicMetres = 100;

    private static readonly NumberStyle CubicMetres = new(true, "m³", "m3", "kubikmeter");
    private static readonly NumberStyle Factor = new(false, "kwh", "kwh/m³", "kwh/m3");

    public static UsageUnit RoughCubicMetres { get; } = new(CubicMetres, KwhPerStandardCubicMetre, IsRough: true);

    public static bool IsCubicMetres(Form form) =>
        RequestForm.CommodityOf(form) == Commodity.Gas && form.OneOf<TypedUnit>(Field) == TypedUnit.M3;

    /// <summary>Null if the factor is wrong, which then has its message.</summary>
    public static UsageUnit? Of(Form form)
    {
        if (!IsCubicMetres(form) || ConsumptionForm.SourceOf(form) == UsageSource.Estimate)
        {
            return new UsageUnit(NumberStyle.Kwh, 1);
        }

        return CubicMetresOf(form);
    }

    /// <summary>Reads a yearly figure of gas that was typed with "m³" as its kWh.</summary>
    /// <returns>The unit that converted it; null for any other figure, or if the factor is wrong.</returns>
    public static UsageUnit? ConvertYearlyFigure(Form form)
    {
        if (YearlyCubicMetres(form) is not { } amount || CubicMetresOf(form) is not { } unit)
        {
            return null;
        }

        var kwh = Rounding.ToPlaces(unit.ToKwh(Math.Clamp(amount, 0, MaxAmount)), 0);
        form.Understand(RequestFields.AnnualKwh, Show.Typed(kwh));
        return unit;
    }

    /// <summary>The yearly figure, if it is one of gas and was typed with "m³".</summary>
    public static decimal? YearlyCubicMetres(Form form)
    {
        var text = form[RequestFields.AnnualKwh];
        var namesAnotherUnit = FormReading.Peek(text, NumberStyle.Kwh).Fault == NumberFault.OtherUnit;
        var isGas = RequestForm.CommodityOf(form) == Commodity.Gas;
        return isGas && namesAnotherUnit && FormReading.Peek(text, CubicMetres) is { IsValid: true } typed
            ? typed.Value
            : null;
    }

    /// <summary>The yearly figure, if it is too low for heating with gas and would fit as cubic metres.</summary>
    public static decimal? LikelyCubicMetres(Form form)
    {
        var heatsWithGas =
            RequestForm.CommodityOf(form) == Commodity.Gas && ConsumptionForm.ProfileOf(form) != LoadProfile.Even;
        var typed = FormReading.Peek(form[RequestFields.AnnualKwh], NumberStyle.Kwh);
        var fitsAsCubicMetres = typed is { IsValid: true, Value: >= LeastHeatingCubicMetres and < LeastHeatingKwh };
        if (!heatsWithGas || !fitsAsCubicMetres)
        {
            return null;
        }

        var isOurEstimate = ConsumptionEstimate.Of(form)?.Kwh == typed.Value;
        return isOurEstimate ? null : typed.Value;
    }

    public decimal ToKwh(decimal amount) => amount * KwhPerUnit;

    private static UsageUnit? CubicMetresOf(Form form)
    {
        if (!form.Has(FactorField))
        {
            return RoughCubicMetres;
        }

        var factor = form.Number(FactorField, Factor, 8, 13);
        return factor is null ? null : new UsageUnit(CubicMetres, factor.Value);
    }
}
