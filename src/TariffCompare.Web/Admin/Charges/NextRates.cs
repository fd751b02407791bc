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
        IsQuantity: false,
        [.. NumberStyle.CtPerKwh.Units, .. NumberStyle.Fee.Units, .. NumberStyle.Percent.Units]
    );

    public static string FieldOf(Charge latest, ChargeZone zone) =>
        $"rate-{latest.Name}-{latest.Area}-{latest.Postcodes?.From}-{zone.AboveKwh}".Replace(' ', '-');

    public static Form For(LocalDate today)
    {
        var year = today.Month >= 10 ? today.Year + 1 : today.Year;
        return new Form
        {
            ["validFrom"] = Show.Typed(new LocalDate(year, 1, 1)),
            ["validTo"] = Show.Typed(new LocalDate(year, 12, 31)),
        };
    }

    /// <summary>The charges whose typed rate looks like a slip of the decimal mark or the unit.</summary>
    public static List<string> Doubted(Form form, IEnumerable<Charge> latestRows)
    {
        return [.. latestRows.Where(row => row.Zones.Any(zone => IsSlip(row, zone))).Select(ChargeGroup.NameOf)];

        bool IsSlip(Charge row, ChargeZone zone) =>
            zone.Value > 0 && Slips.IsFarFrom(zone.Value, form.Number(FieldOf(row, zone), Rate));
    }

    /// <summary>A new row for each charge with typed rates. An open row before it ends the day before.</summary>
    public static List<FigureEdit> Read(Form form, IEnumerable<Charge> latestRows)
    {
        var from = form.Require("validFrom").Day("validFrom");
        var to = form.Day("validTo");
        var typedRows = latestRows.Where(row => row.Zones.Any(zone => form.Has(FieldOf(row, zone))));
        List<FigureEdit> edits = [];
        foreach (var latest in typedRows)
        {
            var zones = latest.Zones.Select(zone => ReadZone(form, latest, zone)).ToArray();
            var overlaps = from <= latest.ValidFrom || from <= latest.ValidTo;
            if (overlaps)
            {
                var message = T("Charges.Overlaps", ChargeGroup.NameOf(latest), ChargeGroup.DatesOf(latest));
                form.Refuse("validFrom", message);
            }
            else if (from is { } first)
            {
                var closed = latest with { ValidTo = latest.ValidTo ?? first.PlusDays(-1) };
                var next = latest with
                {
                    ValidFrom = first,
                    ValidTo = to,
                    Zones = zones,
                    Basis = Basis.Published,
                    Source = IndexProposal.AdminSource,
                };
                edits.AddRange(FigureKind.Charge.Edit(latest, closed));
                edits.AddRange(FigureKind.Charge.Edit(null, next));
            }
        }

        return edits;
    }

    private static ChargeZone ReadZone(Form form, Charge latest, ChargeZone zone)
    {
        var field = FieldOf(latest, zone);
        var rate = form.Require(field).Number(field, Rate, 0, HighestRate);
        return zone with { Value = rate ?? 0 };
    }
}
