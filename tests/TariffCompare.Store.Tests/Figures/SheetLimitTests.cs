using System.Text.Json.Nodes;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Figures;

public class SheetLimitTests
{
    private const string Futures = "avia-erdgas-floater";
    private const string Spot = "avia-naturstrom-floater";
    private const string Capped = "graz-flex-cap";
    private const string Chained = "linz-erdgas-float";
    private const string Guarantee = "goldgas-der-rabattierte";

    [Theory]
    [InlineData(Guarantee, "pricing.workPrice", "0.5", "0.4999")]
    [InlineData(Guarantee, "pricing.workPrice", "200", "200.0001")]
    [InlineData(Guarantee, "pricing.guaranteeMonths", "120", "121")]
    [InlineData(Guarantee, "pricing.changeMonths", "[12]", "[13]")]
    [InlineData(Guarantee, "pricing.changeMonths", "[1]", "[]")]
    [InlineData(Guarantee, "pricing.workPriceClause.series", "\"egix\"", "\"epex-at-base\"")]
    [InlineData(Guarantee, "pricing.baseFeeClause.threshold", "0", "-1")]
    [InlineData(Guarantee, "baseFee.amount", "0", "-0.01")]
    [InlineData(Guarantee, "eligibility.maxKwh", "10000000", "10000001")]
    [InlineData(Guarantee, "terms.noticeWeeks", "52", "53")]
    [InlineData(Capped, "pricing.lagMonths", "12", "13")]
    [InlineData(Capped, "pricing.capSeries", "\"graz-klassik\"", "\"egix\"")]
    [InlineData(Chained, "pricing.anchorMonth", "\"1990-01\"", "\"1989-12\"")]
    [InlineData(Futures, "pricing.markup", "-20", "-20.01")]
    [InlineData(Futures, "pricing.series", "\"egix\"", "\"vpi-2020\"")]
    [InlineData(Spot, "pricing.factor", "0.1", "0")]
    public void A_value_on_its_limit_is_admitted_and_one_beyond_is_not(
        string tariff,
        string path,
        string on,
        string beyond
    )
    {
        SheetLimits.Admit(SheetWith(tariff, path, on)).Should().BeTrue();
        SheetLimits.Admit(SheetWith(tariff, path, beyond)).Should().BeFalse();
    }

    [Theory]
    [InlineData(73, true)]
    [InlineData(74, false)]
    public void Free_days_a_tier_and_a_package_together_give_at_most_everything(int packageDays, bool isAdmitted)
    {
        var package = new BonusPackage
        {
            Id = "days",
            Name = new Wording("Tage", "Days"),
            FreeDays = packageDays,
        };
        var discount = new FirstYearDiscount { FreeDays = 73, Tiers = [new DiscountTier(0, null, 60)] };
        var sheet = SheetOf(Guarantee) with { Discount = discount, BonusPackages = [package] };

        SheetLimits.Admit(sheet).Should().Be(isAdmitted);
    }

    private static Sheet SheetOf(string tariff) => FrozenFigures.Sheets.Data.FindTariff(tariff)!.Sheets[0];

    private static Sheet SheetWith(string tariff, string path, string json)
    {
        var sheet = JsonNode.Parse(FigureJson.Write(SheetOf(tariff)))!;
        var names = path.Split('.');
        var owner = names[..^1].Aggregate(sheet, (node, name) => node[name]!);
        owner[names[^1]] = JsonNode.Parse(json);
        return FigureJson.Read<Sheet>(sheet.ToJsonString());
    }

    public class InTheStore : TemporaryStore
    {
        private static readonly FixedPrice TooCheap = new() { WorkPrice = 0.1m };

        private Tariff Stored => Snapshots.Current.FindTariff(Guarantee)!;

        [Fact]
        public async Task No_write_adds_a_sheet_outside_the_limits()
        {
            var wanted = Stored with { Sheets = [Stored.Sheets[0] with { Pricing = TooCheap }] };

            await ShouldBeRefusedAsync(() => SaveAsync(Stored, wanted), Refusal.OutsideSheetLimits);
            await ShouldBeRefusedAsync(() => SaveAsync(null, wanted with { Id = "new" }), Refusal.OutsideSheetLimits);
        }

        [Fact]
        public async Task A_stored_sheet_outside_the_limits_still_loads_and_its_tariff_can_be_retired()
        {
            await PutPastTheRulesAsync(Stored with { Sheets = [Stored.Sheets[0] with { Pricing = TooCheap }] });
            Stored.Sheets[0].Pricing.Should().Be(TooCheap);

            var changed = await SaveAsync(Stored, Stored with { RetiredOn = new LocalDate(2027, 1, 1) });

            changed.Should().Be(1);
        }

        private Task<int> SaveAsync(Tariff? seen, Tariff wanted) =>
            Service<FigureWriter>().SaveAsync(Actor.CommandLine, FigureKind.Tariff.Edit(seen, wanted));

        private async Task PutPastTheRulesAsync(Tariff tariff)
        {
            await using var db = Database.Connect();
            db.Figures.UpdateRange(FigureKind.Tariff.Rows([tariff], Origin.Admin));
            await db.NewRevisionAsync();
            await db.SaveChangesAsync();
            await Database.OpenAsync();
            await Snapshots.RefreshAsync();
        }
    }
}
