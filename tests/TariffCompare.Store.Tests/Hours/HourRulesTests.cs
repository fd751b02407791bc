using TariffCompare.Engine.Hours;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Hours;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Hours;

public class HourRulesTests : TemporaryStore
{
    private static readonly LocalDate First = new(2026, 11, 1);
    private static readonly LocalDate Second = new(2026, 11, 2);

    [Theory]
    [InlineData("Shipped", "Feed", 2)]
    [InlineData("Feed", "Shipped", 1)]
    [InlineData("Feed", "Admin", 2)]
    [InlineData("Admin", "Feed", 1)]
    [InlineData("Admin", "Admin", 2)]
    public async Task Whoever_is_outranked_in_a_month_only_fills_its_gaps(string earlier, string later, decimal kept)
    {
        await SaveAsync(Enum.Parse<Origin>(earlier), price: 1, First);

        await SaveAsync(Enum.Parse<Origin>(later), price: 2, First, Second);

        PriceOn(First).Should().Be(kept);
        PriceOn(Second).Should().Be(2);
    }

    [Fact]
    public async Task Hours_stay_out_of_the_log_and_come_back_from_a_backup()
    {
        var backup = Path.Combine(Folder, "backup.db");
        await SaveAsync(Origin.Admin, price: -3.1425m, First);
        Service<Backups>().Save(backup);
        await SaveAsync(Origin.Admin, price: 7, First);

        await Service<Backups>().RestoreAsync(backup);
        await Snapshots.RefreshAsync();

        PriceOn(First).Should().Be(-3.1425m);
        await using var db = Database.Connect();
        db.Changes.Should().BeEmpty();
    }

    [Fact]
    public async Task A_later_release_adds_its_hours_and_keeps_an_admins()
    {
        await SaveAsync(Origin.Admin, price: 7, First);

        await new StoreDatabase(Database.Home, new ShippedFigures(FrozenFigures.Market.Files), Clock).OpenAsync();
        await Snapshots.RefreshAsync();

        PriceOn(First).Should().Be(7);
        PriceOn(Second).Should().Be(FrozenFigures.Market.Data.Hours.PricesOf(Second)!.Hours[0]);
        Snapshots.Current.Hours.WholeMonths.Should().HaveCount(94);
    }

    [Fact]
    public async Task Sales_staff_cannot_save_hours()
    {
        var seller = await SignInAsync(StaffRole.Sales);
        var hours = new NewHours([new DayPrices(First, new decimal[24])], Origin.Admin);

        await ShouldBeRefusedAsync(
            () => Service<FigureWriter>().SaveAsync(seller, [], hours: hours),
            Refusal.NotAllowed
        );
    }

    private Task<int> SaveAsync(Origin origin, decimal price, params LocalDate[] days)
    {
        var prices = days.Select(day => new DayPrices(day, Enumerable.Repeat(price, 24)));
        return Service<FigureWriter>().SaveAsync(Actor.CommandLine, [], hours: new NewHours([.. prices], origin));
    }

    private decimal PriceOn(LocalDate day) => Snapshots.Current.Hours.PricesOf(day)!.Hours[0];
}
