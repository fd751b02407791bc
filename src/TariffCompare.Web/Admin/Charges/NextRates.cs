using TariffCompare.Engine.Charges;
using TariffCompare.Files.Charges;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Admin.Charges;

/// <summary>One form for the next period of all of a group's charges, each with the zones that it has now.</summary>
internal sealed class NextRates(Form form, IReadOnlyList<Charge[]> timelines, LocalDate today)
{
    private const string From = "validFrom";
    private const string To = "validTo";

    private static readonly NumberStyle Rate = new(
        IsQuantity: false,
        [.. NumberStyle.CtPerKwh.Units, .. NumberStyle.Fee.Units, .. NumberStyle.Percent.Units]
    );

    /// <summary>For each charge, the row that the new one follows.</summary>
    public IEnumerable<Charge> RowsBefore => timelines.Select(RowBefore);

    private LocalDate First => TypedDate.ReadDay(form[From]) ?? YearFor(today).Start;

    /// <summary>From October on, next year.</summary>
    public static DateInterval YearFor(LocalDate today)
    {
        var year = today.Month >= 10 ? today.Year + 1 : today.Year;
        return new DateInterval(new LocalDate(year, 1, 1), new LocalDate(year, 12, 31));
    }

    public static Form FormFor(LocalDate today) =>
        new() { [From] = Show.Typed(YearFor(today).Start), [To] = Show.Typed(YearFor(today).End) };

    public static string FieldOf(Charge row, ChargeZone zone) =>
        $"rate-{row.Name}-{row.Area}-{row.Postcodes?.From}-{zone.AboveKwh}".Replace(' ', '-');

    public static bool IsPublishedFor(LocalDate day, IEnumerable<Charge> timeline) =>
        timeline.Any(row => row.Basis == Basis.Published && row.ValidFrom <= day && !(row.ValidTo < day));

    /// <summary>The rate so far, and what is already stored for the new period, such as a draft.</summary>
    public string HelpFor(Charge before, ChargeZone zone)
    {
        var soFar = T("Charges.SoFar", LineText.Rate(zone.Value, before.Unit));
        var then = ChargeProposal.HoldingOn(First, timelines.Single(rows => rows.Contains(before)))!;
        return then == before
            ? soFar
            : T("Charges.StoredThen", soFar, Show.Marked(ChargeGroup.RatesOf(then), then.Basis));
    }

    /// <summary>Fills the empty fields with the rates so far, except where a rate is already published.</summary>
    public void KeepUnchanged()
    {
        foreach (var before in timelines.Where(rows => !IsPublishedFor(First, rows)).Select(RowBefore))
        {
            foreach (var zone in before.Zones)
            {
                form.Suggest(FieldOf(before, zone), Show.Typed(zone.Value));
            }
        }
    }

    /// <summary>A new row for each charge with typed rates; null if a field is wrong.</summary>
    public ChargeProposal? Read(ChargeData stored)
    {
        var from = form.Require(From).Day(From);
        var to = form.LastDay(To);
        var typed = RowsBefore.Where(row => row.Zones.Any(zone => form.Has(FieldOf(row, zone))));
        var rates = typed
            .Select(row => row with { Zones = [.. row.Zones.Select(zone => ReadZone(row, zone))] })
            .ToList();
        if (!form.IsValid)
        {
            return null;
        }

        var wanted = rates.ConvertAll(row =>
            row with
            {
                ValidFrom = from!.Value,
                ValidTo = to,
                Basis = Basis.Published,
                Source = IndexProposal.AdminSource,
            }
        );
        var proposal = new ChargeProposal(wanted, stored);

        // This form has no preview, so it replaces estimates only.
        var replaced = proposal
            .Changes.Select(change => change.Replaced)
            .FirstOrDefault(row => row?.Basis == Basis.Published);
        if ((proposal.Clash?.InTheWay ?? replaced) is { } other)
        {
            form.Refuse(From, T("Charges.Overlaps", ChargeGroup.NameOf(other), ChargeGroup.DatesOf(other)));
        }

        return form.IsValid ? proposal : null;
    }

    private Charge RowBefore(Charge[] timeline) => ChargeProposal.HoldingOn(First.PlusDays(-1), timeline)!;

    private ChargeZone ReadZone(Charge row, ChargeZone zone)
    {
        var field = FieldOf(row, zone);
        var rate = form.Require(field).Number(field, Rate, 0, ChargeCells.HighestRate);
        return zone with { Value = rate ?? 0 };
    }
}
