using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.MarketLists;

/// <summary>A list on the admin's page, with the answers given so far to the rows that wait.</summary>
public sealed class ImportReview
{
    private readonly ListImports imports;
    private readonly LocalDate today;

    internal ImportReview(MarketList list, ListImports imports, ReferenceData data, LocalDate today)
    {
        this.imports = imports;
        this.today = today;
        List = list;
        Plan = imports.Plan(list, today);

        // They stay on the page once they are answered, so that an answer can be taken back.
        var waiting = Plan.Rows.Index().Where(row => row.Item.Outcome == RowOutcome.Waiting);
        Questions = [.. waiting.Select(row => new RowQuestion(row.Index, row.Item, data, imports.Suppliers))];
    }

    internal MarketList List { get; }

    internal ImportPlan Plan { get; private set; }

    internal IReadOnlyList<RowQuestion> Questions { get; }

    internal Form Answers { get; } = new();

    /// <summary>Plans again, on the newest figures and with all answers.</summary>
    internal void Refresh()
    {
        var decisions = Questions.ToDictionary(question => question.Sighting, question => question.DecisionIn(Answers));
        Plan = imports.Plan(List, today, decisions);
    }
}
