using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Admin;

public class LogPageTests(Chromium chromium, RunningSite site) : BrowserTest(chromium, site), IClassFixture<RunningSite>
{
    private const string Avia = "avia-erdgas-floater";

    private ReferenceData Data => Site.Get<Snapshots>().Current;

    [Fact]
    public async Task A_new_sheet_and_a_retirement_are_undone()
    {
        var shipped = FigureJson.Write(Data.FindTariff(Avia));
        var admin = await OpenAsAsync(StaffRole.Admin, $"/admin/tariffs/{Avia}/sheets/new");
        await admin.Field("Aufschlag netto").FillAsync("1,55");
        await admin.Button("Vorschau").ClickAsync();
        await admin.Button("Speichern").ClickAsync();
        await admin.Link("Zum Tarif").ClickAsync();
        await admin.Button("Nicht mehr im Angebot: einstellen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("eingestellt ab");

        await admin.Link("Protokoll").ClickAsync();
        await UndoAsync(admin, "Eingestellt ab");
        await UndoAsync(admin, "Preisblatt ab 01.01.2027");

        FigureJson.Write(Data.FindTariff(Avia)).Should().Be(shipped);
    }

    [Fact]
    public async Task A_deleted_rate_is_named_as_deleted_and_comes_back()
    {
        var rate = Data.Charges.All.First(charge =>
            Data.Charges.All.Count(other => other.Timeline() == charge.Timeline()) > 1
        );
        var key = FigureKind.Charge.KeyOf(rate);
        var admin = await OpenAsAsync(StaffRole.Admin, $"/admin/charges/row?key={Uri.EscapeDataString(key)}");

        await admin.Button("Löschen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("ist gelöscht");
        await Expect(admin.Button("Speichern")).ToHaveCountAsync(0);
        Data.Charges.All.Select(FigureKind.Charge.KeyOf).Should().NotContain(key);

        await admin.Link("Protokoll").ClickAsync();
        await UndoAsync(admin, "gelöscht");
        Data.Charges.All.Select(FigureJson.Write).Should().Contain(FigureJson.Write(rate));
    }

    [Fact]
    public async Task An_older_page_knows_what_a_newer_one_undid()
    {
        var log = Site.Get<ChangeLog>();
        foreach (var value in Data.Market.ValuesOf(IndexSeries.Egix).Take(16))
        {
            await Site.Get<FigureWriter>()
                .SaveAsync(
                    Actor.CommandLine,
                    FigureKind.IndexValue.Edit(value, value with { Value = value.Value + 1 })
                );
        }

        var oldest = (await log.ReadAsync(Actor.CommandLine, 15, 1))[0];
        await log.UndoAsync(Actor.CommandLine, oldest);
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/log");

        await admin.Button("Nächste Seite").ClickAsync();

        await Expect(admin.GetByRole(AriaRole.Article, new() { Name = $"Nr. {oldest.Id} ·" }))
            .ToContainTextAsync("rückgängig gemacht mit");
    }

    /// <summary>Undoes the newest entry with that text, and waits until it says so.</summary>
    private static async Task UndoAsync(IPage log, string text)
    {
        var name = await log.GetByRole(AriaRole.Article)
            .Filter(new() { HasText = text })
            .First.GetAttributeAsync("aria-label");
        var entry = log.GetByRole(AriaRole.Article, new() { Name = name, Exact = true });
        await entry.GetByRole(AriaRole.Button, new() { Name = "Rückgängig" }).ClickAsync();
        await Expect(entry).ToContainTextAsync("rückgängig gemacht mit");
    }
}
