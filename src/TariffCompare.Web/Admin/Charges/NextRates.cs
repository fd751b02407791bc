using TariffCompare.Engine.Charges;
using TariffCompare.Files.Typing;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Figures;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Charges;

/// <summary>One form for the next period of all of a group's charges, each with the zones that it has now.</summary>
internal static class NextRates
{
    public const decimal HighestRate = 10_000;

    private static readonly NumberStyle Rate = new(
        false,
        [.. NumberStyle.CtPerKwh.Units, .. NumberStyle.Fee.Units, .. NumberStyle.Percent.Units]
    );

    public static string FieldOf(Charge latest, ChargeZone zone) =>
        $"rate-{latest.Name}-{latest.Area}-{latest.Postcodes?.From}-{zone.AboveKwh}".Replace(' ', '-');

    public static Form For(LocalDate today)
    {
        var year = today.Month >= 10 ? today.Year + 1 : today.Year;
        return Form.Of([
            new("validFrom", Show.Typed(new LocalDate(year, 1, 1))),
            new("validTo", Show.Typed(new LocalDate(year, 12, 31))),
        ]);
    }

    /// <summary>The charges whose typed rate looks like a slip of the decimal mark or the unit.</summary>
    public static List<string> Doubted(Form form, IEnumerable<Charge> latestRows) =>
        [
            .. latestRows
                .Where(row =>
                    row.Zones.Any(zone =>
                        zone.Value > 0 && Slips.IsFarFrom(zone.Value, form.Number(FieldOf(row, zone), Rate))
                    )
                )
                .Select(ChargeGroup.NameOf),
        ];

    /// <summary>A new row for each charge with typed rates. An open row before it is closed on the day before.</summary>
    public static List<FigureEdit> Read(Form form, IEnumerable<Charge> latestRows)
    {
        var (from, to) = (form.Require("validFrom").Day("validFrom"), form.Day("validTo"));
        List<FigureEdit> edits = [];
        foreach (var latest in latestRows.Where(row => row.Zones.Any(zone => form.Has(FieldOf(row, zone)))))
        {
            ChargeZone[] zones =
            [
                .. latest.Zones.Select(zone =>
                    zone with
                    {
                        Value = form.Require(FieldOf(latest, zone)).Number(FieldOf(latest, zone), Rate, 0, HighestRate)
                            ?? 0,
                    }
                ),
            ];
            if (from <= latest.ValidFrom || from <= latest.ValidTo)
            {
                form.Refuse(
                    "validFrom",
                    T("Charges.Overlaps", ChargeGroup.NameOf(latest), ChargeGroup.DatesOf(latest))
                );
            }
            else if (from is { } first)
            {
                edits.AddRange(
                    FigureKind.Charge.Edit(latest, latest with { ValidTo = latest.ValidTo ?? first.PlusDays(-1) })
                );
                edits.AddRange(
                    FigureKind.Charge.Edit(
                        null,
                        latest with
                        {
                            ValidFrom = first,
                            ValidTo = to,
                            Zones = zones,
                            Basis = Basis.Published,
                            Source = IndexProposal.AdminSource,
                        }
                    )
                );
            }
        }

        return edits;
    }
}
