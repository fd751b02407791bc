using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Figures;

public class FigureWriterTests : TemporaryStore
{
    private static readonly YearMonth June = new(2026, 6);

    private FigureWriter Writer => Service<FigureWriter>();

    private IndexValue? Stored => Snapshots.Current.Market.Find(IndexSeries.Egix, June);

    [Fact]
    public async Task A_change_is_logged_with_who_when_old_and_new()
    {
        var (admin, shipped) = (await SignInAsync(StaffRole.Admin), Stored!);

        await Writer.SaveAsync(admin, Set(shipped, 41));

        Stored!.Value.Should().Be(41);
        var change = (await LogAsync())[0];
        (change.Author, change.At.InUtc().Date).Should().Be((admin.Name, new LocalDate(2026, 12, 21)));
        change
            .Items.Select(item =>
                (FigureKind.IndexValue.Parse(item.OldJson!), FigureKind.IndexValue.Parse(item.NewJson!))
            )
            .Should()
            .Equal((shipped, Stored));
    }

    [Fact]
    public async Task The_second_of_two_editors_is_told_and_none_of_their_edits_is_saved()
    {
        var (first, seen) = (await SignInAsync(StaffRole.Admin), Stored!);
        await Writer.SaveAsync(first, Set(seen, 41));

        var second = () => Writer.SaveAsync(Actor.CommandLine, [.. Set(null, 50, new(2027, 1)), .. Set(seen, 42)]);

        (await second.Should().ThrowAsync<EditConflictException>()).Which.LastChange!.Author.Should().Be(first.Name);
        await Snapshots.RefreshAsync();
        (Stored!.Value, Snapshots.Current.Market.Find(IndexSeries.Egix, new(2027, 1))).Should().Be((41, null));
    }

    [Fact]
    public async Task An_undo_brings_back_the_old_figures_and_can_itself_be_undone()
    {
        var shipped = Snapshots.Current.Market.ValuesOf(IndexSeries.Egix);
        await Writer.SaveAsync(Actor.CommandLine, [.. Set(Stored, 41), .. Set(null, 50, new(2027, 1))]);

        await UndoAsync((await LogAsync())[0]);
        Snapshots.Current.Market.ValuesOf(IndexSeries.Egix).Should().Equal(shipped);

        await UndoAsync((await LogAsync())[0]);
        (Stored!.Value, Snapshots.Current.Market.Newest(IndexSeries.Egix)!.Value).Should().Be((41, 50));
        var log = await LogAsync();
        (await Service<ChangeLog>().UndoneAsync(Actor.CommandLine))
            .Should()
            .Equal(new Dictionary<long, long> { [log[1].Id] = log[0].Id });
    }

    [Fact]
    public async Task An_undo_never_overwrites_a_later_change()
    {
        await Writer.SaveAsync(Actor.CommandLine, Set(Stored, 41));
        await Writer.SaveAsync(Actor.CommandLine, Set(Stored, 42));

        await FluentActions
            .Awaiting(async () => await UndoAsync((await LogAsync())[1]))
            .Should()
            .ThrowAsync<EditConflictException>();
    }

    [Fact]
    public async Task A_new_tariff_is_undone_only_after_its_published_prices()
    {
        await Writer.SaveAsync(
            Actor.CommandLine,
            FigureKind.Tariff.Edit(null, Snapshots.Current.FindTariff("graz-flex-cap")! with { Id = "new" })
        );
        await Writer.SaveAsync(Actor.CommandLine, FigureKind.PublishedPrice.Edit(null, new("new", June, 5)));
        var log = await LogAsync();

        await ShouldBeRefusedAsync(() => UndoAsync(log[1]), Refusal.HasPublishedPrices);
        await UndoAsync(log[0]);
        await UndoAsync(log[1]);

        Snapshots.Current.FindTariff("new").Should().BeNull();
    }

    [Fact]
    public async Task A_feed_leaves_an_admins_entry_alone()
    {
        await Writer.SaveAsync(Actor.CommandLine, Set(Stored, 41));

        var changed = await Writer.SaveAsync(
            Actor.Schedule,
            Set(Stored, 42).Select(edit => edit with { Origin = Origin.Feed })
        );

        (changed, Stored!.Value).Should().Be((0, 41));
    }

    [Fact]
    public async Task Only_a_current_admin_may_write()
    {
        await SignInAsync(StaffRole.Admin);
        var disabled = await SignInAsync(StaffRole.Admin);
        await Service<Staff>()
            .SetRightsAsync(Actor.CommandLine, disabled.Name, new(StaffRole.Admin, false), new(StaffRole.Admin, true));

        foreach (var actor in (Actor[])[disabled, await SignInAsync(StaffRole.Sales), Actor.SignedIn("", "", "")])
        {
            await ShouldBeRefusedAsync(() => Writer.SaveAsync(actor, Set(Stored, 41)), Refusal.NotAllowed);
        }
    }

    [Theory]
    [InlineData(20_999)]
    [InlineData(21_001)]
    public async Task Tiers_must_meet(int secondTierFrom)
    {
        var tariff = Snapshots.Current.FindTariff("goldgas-der-rabattierte")!;
        var sheet = tariff.Sheets[0] with
        {
            Discount = new() { Tiers = [new(10_000, 21_000, 40), new(secondTierFrom, null, 25)] },
        };

        await ShouldBeRefusedAsync(
            () => Writer.SaveAsync(Actor.CommandLine, FigureKind.Tariff.Edit(tariff, tariff with { Sheets = [sheet] })),
            Refusal.GapBetweenTiers
        );
    }

    [Fact]
    public async Task Two_sheets_cannot_start_on_one_day()
    {
        var tariff = Snapshots.Current.Tariffs[0];

        await ShouldBeRefusedAsync(
            () =>
                Writer.SaveAsync(
                    Actor.CommandLine,
                    FigureKind.Tariff.Edit(tariff, tariff with { Sheets = [tariff.Sheets[0], tariff.Sheets[0]] })
                ),
            Refusal.OverlappingDates
        );
    }

    [Fact]
    public async Task A_charge_may_follow_its_last_row_but_not_overlap_it_or_vanish()
    {
        var meter = Snapshots.Current.Charges.All.Single(charge =>
            charge is { Commodity: Commodity.Gas, Area: "Burgenland", Name: "meter" }
        );
        Task<int> AddFromAsync(LocalDate day) =>
            Writer.SaveAsync(
                Actor.CommandLine,
                FigureKind.Charge.Edit(null, meter with { ValidFrom = day, ValidTo = null })
            );

        await ShouldBeRefusedAsync(
            () => Writer.SaveAsync(Actor.CommandLine, FigureKind.Charge.Edit(meter, null)),
            Refusal.LastRowOfCharge
        );
        await ShouldBeRefusedAsync(
            () =>
                Writer.SaveAsync(
                    Actor.CommandLine,
                    FigureKind.Charge.Edit(meter, meter with { Zones = [new ChargeZone(5, 1)] })
                ),
            Refusal.ZonesOutOfOrder
        );
        await ShouldBeRefusedAsync(() => AddFromAsync(meter.ValidTo!.Value), Refusal.OverlappingDates);
        (await AddFromAsync(meter.ValidTo!.Value.PlusDays(1))).Should().Be(1);
    }

    [Fact]
    public async Task Every_shipped_charge_and_tariff_keeps_the_rules_that_admins_must_keep()
    {
        var shipped = new ShippedFigures(FigureFiles.BuiltIn());
        var figures = shipped.Read();
        var items = FigureKind
            .RowsOf(figures, Origin.Shipped)
            .Select(row => new ChangeItem
            {
                Kind = row.Kind,
                Key = row.Key,
                OldJson = null,
                OldOrigin = null,
                NewJson = row.Json,
            });

        FluentActions.Invoking(() => FigureRules.Require(items, figures, shipped)).Should().NotThrow();
        await ShouldBeRefusedAsync(
            () =>
                Writer.SaveAsync(
                    Actor.CommandLine,
                    FigureKind.PublishedPrice.Edit(null, new PublishedPrice("goldgas-der-rabattierte", June, 5))
                ),
            Refusal.NotAFloater
        );
    }

    private static IEnumerable<FigureEdit> Set(IndexValue? seen, decimal value, YearMonth? month = null) =>
        FigureKind.IndexValue.Edit(seen, new(IndexSeries.Egix, month ?? June, value, Basis.Published, "admin"));

    private Task<List<Change>> LogAsync() => Service<ChangeLog>().ReadAsync(Actor.CommandLine, 0, 10);

    private Task UndoAsync(Change change) => Service<ChangeLog>().UndoAsync(Actor.CommandLine, change);
}
