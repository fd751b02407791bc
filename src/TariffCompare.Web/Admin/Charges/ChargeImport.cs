using TariffCompare.Engine.Charges;
using TariffCompare.Files.Charges;
using TariffCompare.Files.Tables;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Charges;

/// <summary>Turns a file's rows into charges that continue the stored ones.</summary>
internal sealed class ChargeImport(ChargeData stored)
{
    private readonly ILookup<ChargeTimelineKey, Charge> timelines = stored.All.ToLookup(charge => charge.Timeline());

    /// <exception cref="UnreadableFileException">A row names what is not known, or contradicts another.</exception>
    public ChargeProposal Propose(IEnumerable<ChargeFileRow> file)
    {
        var rows = file.Select(WithStoredNames)
            .GroupBy(row => (row.Charge.Timeline(), row.Charge.ValidFrom))
            .Select(zones => WithZones([.. zones]))
            .ToList();
        RefuseOverlaps(rows);

        var wanted = rows.ConvertAll(Completed);
        var proposal = new ChargeProposal(wanted, stored);
        if (proposal.Clash is var (charge, inTheWay))
        {
            throw rows[wanted.IndexOf(charge)].Refusal(FileFault.OverlapsStored, ChargeGroup.DatesOf(inTheWay));
        }

        return proposal;
    }

    private static bool IsSameWord(string one, string other) => Ids.For(one) == Ids.For(other);

    private static ChargeFileRow WithZones(List<ChargeFileRow> rows)
    {
        var first = rows[0];
        SortedDictionary<decimal, ChargeFileRow> byThreshold = [];
        foreach (var row in rows)
        {
            var zone = row.Charge.Zones[0];
            var name = ChargeGroup.FullNameOf(row.Charge);
            if (byThreshold.TryGetValue(zone.AboveKwh, out var earlier) && earlier.Charge.Zones[0] != zone)
            {
                throw row.Refusal(FileFault.TwoValues, name, earlier.Number);
            }

            if (TermsOf(row.Charge) != TermsOf(first.Charge))
            {
                throw row.Refusal(FileFault.ZonesDiffer, name, first.Number);
            }

            byThreshold[zone.AboveKwh] = row;
        }

        var charge = first.Charge with { Zones = [.. byThreshold.Values.Select(row => row.Charge.Zones[0])] };
        return charge.HasZonesInOrder()
            ? first with
            {
                Charge = charge,
            }
            : throw first.Refusal(FileFault.ZonesOutOfOrder, ChargeGroup.FullNameOf(charge));

        static (LocalDate?, ChargeUnit, Basis) TermsOf(Charge charge) => (charge.ValidTo, charge.Unit, charge.Basis);
    }

    private static void RefuseOverlaps(List<ChargeFileRow> rows)
    {
        foreach (var timeline in rows.GroupBy(row => row.Charge.Timeline()))
        {
            var inOrder = timeline.OrderBy(row => row.Charge.ValidFrom).ToList();
            foreach (var (earlier, later) in inOrder.Zip(inOrder.Skip(1)))
            {
                if (ChargeProposal.Overlap(earlier.Charge, later.Charge))
                {
                    throw later.Refusal(FileFault.OverlapsRow, ChargeGroup.FullNameOf(later.Charge), earlier.Number);
                }
            }
        }
    }

    // A mistyped area would become a new one, and a mistyped name a second line on every bill.
    private ChargeFileRow WithStoredNames(ChargeFileRow row)
    {
        var charge = row.Charge;
        var areas = stored.AreasOf(charge.Commodity);
        var area = charge.Area is { } written
            ? areas.FirstOrDefault(known => IsSameWord(known, written))
                ?? throw row.Refusal(FileFault.UnknownArea, written)
            : null;

        var names = stored
            .All.Where(known => known.Kind == charge.Kind)
            .Select(known => known.Name)
            .Distinct()
            .ToList();
        var name = names.Find(known => known == charge.Name)
            ?? names.Find(known => IsSameWord(known, charge.Name) || IsSameWord(Names.OfCharge(known), charge.Name));
        if (name is null && charge.Kind == ChargeKind.Network)
        {
            throw row.Refusal(FileFault.UnknownCharge, charge.Name);
        }

        return row with
        {
            Charge = charge with { Area = area, Name = name ?? charge.Name },
        };
    }

    /// <summary>A row that repeats a stored one keeps the basis and the source that it does not state.</summary>
    private Charge Completed(ChargeFileRow row)
    {
        var charge = row.Charge;
        var same = timelines[charge.Timeline()].FirstOrDefault(known => known.ValidFrom == charge.ValidFrom);
        var statesSource = charge.Source.Length > 0;
        if (same is not null && same.ValidTo == charge.ValidTo && ChargeProposal.HaveSameRates(same, charge))
        {
            var keepsBasis = !row.StatesBasis || charge.Basis == same.Basis;
            if (keepsBasis && (!statesSource || charge.Source == same.Source))
            {
                return same;
            }
        }

        // An edited export still names the source of the rate that was there before.
        var isOwnSource = statesSource && charge.Source != same?.Source;
        return isOwnSource ? charge : charge with { Source = IndexProposal.AdminSource };
    }
}
