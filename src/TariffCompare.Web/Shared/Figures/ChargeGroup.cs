using TariffCompare.Engine.Charges;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Shared.Figures;

/// <summary>The charges that are published together: one network area's, or all levies on a commodity.</summary>
/// <param name="Area">Null for the levies.</param>
internal sealed record ChargeGroup(Commodity Commodity, string? Area)
{
    public string Key => $"{Commodity}/{Area ?? "levies"}".ToLowerInvariant();

    public string Name => $"{Names.Of(Commodity)}: {Area ?? T("Charges.Levies")}";

    public string Link => $"admin/charges?group={Uri.EscapeDataString(Key)}";

    public static ChargeGroup Of(Charge charge) =>
        new(charge.Commodity, charge.Kind == ChargeKind.Network ? charge.Area : null);

    public static IReadOnlyList<ChargeGroup> AllIn(ReferenceData data) =>
        [
            .. data
                .Charges.All.Select(Of)
                .Distinct()
                .OrderBy(group => group.Commodity)
                .ThenBy(group => group.Area, StringComparer.Ordinal),
        ];

    /// <summary>A charge's name, with its place where the group does not say it.</summary>
    public static string NameOf(Charge charge)
    {
        string?[] place =
        [
            charge.Kind == ChargeKind.Levy ? charge.Area : null,
            charge.Postcodes is { } codes ? string.Join('–', new[] { codes.From, codes.To }.Distinct()) : null,
        ];
        return string.Join(", ", place.OfType<string>().Prepend(Names.OfCharge(charge.Name)));
    }

    public static string FullNameOf(Charge charge) => $"{Of(charge).Name}, {NameOf(charge)}";

    public static string RatesOf(Charge charge) =>
        string.Join(
            "; ",
            charge.Zones.Select(zone =>
                LineText.Rate(zone.Value, charge.Unit)
                + (zone.AboveKwh > 0 ? " " + T("Charges.Above", Show.Kwh(zone.AboveKwh)) : "")
            )
        );

    public static string DatesOf(Charge charge) =>
        charge.ValidTo is { } last
            ? Show.Days(new(charge.ValidFrom, last))
            : T("Catalogue.From", Show.Day(charge.ValidFrom));

    /// <summary>Each charge's rows, oldest first.</summary>
    public IReadOnlyList<Charge[]> TimelinesIn(ReferenceData data) =>
        [
            .. data
                .Charges.All.Where(charge => Of(charge) == this)
                .GroupBy(charge => charge.Timeline())
                .Select(rows => rows.OrderBy(row => row.ValidFrom).ToArray())
                .OrderBy(rows => NameOf(rows[0]), StringComparer.Ordinal),
        ];
}
