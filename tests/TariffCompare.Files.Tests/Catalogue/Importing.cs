using System.Text;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Figures;

namespace TariffCompare.Files.Tests.Catalogue;

/// <summary>Imports into the frozen market, without a store.</summary>
internal static class Importing
{
    public static ImportGround Frozen { get; } =
        new(
            FrozenFigures.Market.Data,
            FrozenFigures.Market.Read().OfferLinks,
            new ShippedFigures(FrozenFigures.Market.Files).ReadSuppliers(),
            Today: new LocalDate(2026, 12, 21)
        );

    public static MarketList Read(string text, CalculatorQuestion? asked = null) =>
        MarketListFile.Read(Encoding.UTF8.GetBytes(text), Frozen.Suppliers, asked);

    public static ImportPlan Plan(string text, ImportGround? ground = null) =>
        ImportPlanner.Plan(Read(text), ground ?? Frozen);

    public static ImportGround After(this ImportGround ground, ImportPlan plan)
    {
        var changed = plan.Changes.Select(change => change.After).ToList();
        var tariffs = changed.UnionBy(ground.Data.Tariffs, tariff => tariff.Id);
        return ground with
        {
            Data = ground.Data with { Tariffs = [.. tariffs] },
            Links = [.. ground.Links, .. plan.NewLinks],
        };
    }

    public static string Export(ReferenceData data)
    {
        using var text = new StringWriter();
        ListCsv.Write(data.Tariffs, text);
        return text.ToString();
    }

    public static ListRow Stored(string id) => ListedTariffs.RowOf(Frozen.Data.FindTariff(id)!);

    public static ListRow Result(this ImportPlan plan) => ListedTariffs.RowOf(plan.Changes.Single().After);

    public static IEnumerable<WaitReason> Reasons(this ImportPlan plan) =>
        plan.Rows.SelectMany(row => row.Waits).Select(wait => wait.Reason);
}
