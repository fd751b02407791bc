using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using TariffCompare.Files;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Words;

namespace TariffCompare.Web.Api;

/// <summary>A caller's corrections of how a meter export is read.</summary>
internal sealed record MeterQuery(
    [property: FromQuery(Name = "column"), Description("A name from `columns` of an earlier answer")] string? Column,
    [property: FromQuery(Name = "unit"), Description("`kWh`, `Wh`, `MWh`, `kW`, `W` or `MW`")] string? Unit,
    [property: FromQuery(Name = "values"), Description("`use` or `readings`")] string? Values
)
{
    private static readonly List<EnergyUnit> Units = [.. EnergyUnit.All.Where(unit => unit != EnergyUnit.CubicMetres)];
    private static readonly List<ValueKind> Kinds = [.. Enum.GetValues<ValueKind>()];

    /// <summary>Null if all is well.</summary>
    public string? Complaint()
    {
        var choices = ToChoices();
        if (!string.IsNullOrEmpty(Unit) && choices.Unit is null)
        {
            return $"unit: {T("Reasons.OneOf", string.Join(", ", Units.Select(unit => unit.Symbol)))}";
        }

        if (!string.IsNullOrEmpty(Values) && choices.Values is null)
        {
            return $"values: {T("Reasons.OneOf", string.Join(", ", Kinds.Select(Keywords.Of)))}";
        }

        return null;
    }

    public MeterChoices ToChoices()
    {
        var unit = Units.Find(each => each.Symbol.Equals(Unit, StringComparison.OrdinalIgnoreCase));
        var kind = Kinds.FindIndex(each => Keywords.Of(each).Equals(Values, StringComparison.OrdinalIgnoreCase));
        return new MeterChoices(string.IsNullOrEmpty(Column) ? null : Column, unit, kind < 0 ? null : Kinds[kind]);
    }
}
