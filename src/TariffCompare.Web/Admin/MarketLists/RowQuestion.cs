using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.MarketLists;

/// <summary>What an admin can say about one waiting row, and the fields that hold the answer.</summary>
public sealed class RowQuestion
{
    internal RowQuestion(int place, RowVerdict verdict, ReferenceData data, Suppliers suppliers)
    {
        Place = place;
        Sighting = verdict.Sighting;
        if (verdict.Stored is not null || Sighting.Row is not { Commodity: { } commodity, Supplier: { } supplier })
        {
            return;
        }

        // Sheets name the company, which for a dealer's tariff is not the brand in the lists.
        var supplierKey = suppliers.KeyOf(supplier);
        var related = data
            .Catalogue.Of(commodity)
            .Where(tariff => tariff.Listing is null || suppliers.KeyOf(tariff.Supplier.Name) == supplierKey);
        Candidates = [.. verdict.NearMatches.Concat(related.OrderBy(tariff => tariff.Listing is null)).Distinct()];
        Areas = verdict.Waits.Any(wait => wait.Reason == WaitReason.AreasUnknown)
            ? data.Charges.AreasOf(commodity)
            : [];
    }

    /// <summary>Among the plan's rows, from 0.</summary>
    internal int Place { get; }

    internal Sighting Sighting { get; }

    /// <summary>The stored tariffs that the row could be linked to, the likeliest first.</summary>
    internal IReadOnlyList<Tariff> Candidates { get; } = [];

    /// <summary>The network areas to choose from; none if the source names them.</summary>
    internal IReadOnlyList<string> Areas { get; } = [];

    internal string AcceptField => $"accept-{Place}";

    internal string LinkField => $"link-{Place}";

    internal string AreaField(string area) => $"area-{Place}-{area.Replace(' ', '-')}";

    internal RowDecision DecisionIn(Form answers)
    {
        var areas = Areas.Count == 0 ? null : Areas.Where(area => answers.Has(AreaField(area))).ToList();
        return new RowDecision(answers.Has(AcceptField), answers.Text(LinkField), areas);
    }
}
