using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Charges;

namespace TariffCompare.Web.Shared.Offers;

/// <summary>A bill's lines in words.</summary>
internal static class LineText
{
    public static string Name(StatementLine line) =>
        line.Charge is { } charge ? Names.OfCharge(charge) : T($"Offer.Line.{line.Kind}");

    /// <summary>The quantity or the rates behind a line, with their sources; null if there is nothing to add.</summary>
    public static string? Detail(StatementLine line, StatementYear year) =>
        line switch
        {
            { Kind: LineKind.WorkCost } => Show.Kwh(year.Kwh),
            { Percent: { } percent } => Show.Percent(percent),
            { Rates.Count: > 0 } => RatesWithSources(line),
            _ => null,
        };

    public static string Rate(decimal value, ChargeUnit unit) =>
        $"{Show.Exact(value, unit == ChargeUnit.EurPerYear ? 2 : 0)}\u00a0{T($"Common.ChargeUnit.{unit}")}";

    private static string RatesWithSources(StatementLine line)
    {
        var rates = line.Rates.Select(rate => Rate(rate.Value, rate.Unit));
        var sources = line.Rates.Select(rate => Names.OfSource(rate.Source)).Distinct();
        return $"{string.Join(" → ", rates)} · {Show.List(sources)}";
    }
}
