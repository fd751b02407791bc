using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Charges;
using TariffCompare.Web.Admin.Safekeeping;
using TariffCompare.Web.Hosting.Accounts;

namespace TariffCompare.Web.Tests.Admin;

public partial class AccessTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private static readonly string[] AdminPaths =
    [
        .. typeof(Web.Hosting.Site)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetCustomAttributes<RouteAttribute>())
            .Where(route => route.Template.StartsWith("/admin", StringComparison.Ordinal))
            .Select(route => Parameter().Replace(route.Template, "x")),
        $"/{BackupSchedule.DownloadRoute}",
        $"/{ChargeWorkbooks.AllRoute}",
        $"/{ChargeWorkbooks.NextYearRoute}",
    ];

    [Fact]
    public async Task A_visitor_is_sent_to_sign_in_from_every_admin_page()
    {
        AdminPaths.Should().HaveCountGreaterThan(8);
        foreach (var path in AdminPaths)
        {
            (await Site.Http.GetAsync(path)).Headers.Location!.AbsolutePath.Should().Be("/account/sign-in", path);
        }
    }

    [Fact]
    public async Task A_sales_user_reaches_no_admin_page_by_address_or_from_an_open_page()
    {
        var page = await OpenAsAsync(StaffRole.Sales, "/account/sign-in?ReturnUrl=/indices");
        foreach (var path in AdminPaths)
        {
            (await page.APIRequest.GetAsync(path)).Status.Should().Be((int)HttpStatusCode.Forbidden, path);
        }

        await page.EvaluateAsync("Blazor.navigateTo('/admin/users')");

        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("Kein Zugang");
    }

    [Fact]
    public async Task An_admin_invites_a_user_whose_open_page_stops_working_once_disabled()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/users");
        await admin.Field("E-Mail").FillAsync("invited@example.org");
        await admin.Field("Rolle").SelectOptionAsync("Admin");
        await admin.Button("Anlegen").ClickAsync();
        var link = await admin.Field("Link zum Setzen des Passworts").InputValueAsync();
        await Expect(admin.Field("E-Mail")).ToBeEmptyAsync();
        await admin.ShouldBeAccessibleAsync();

        var invited = await NewVisitorAsync();
        await invited.GotoAsync(link);
        await ChoosePasswordAsync(invited, "Passwort speichern");
        await invited.WaitUntilLiveAsync();
        await Expect(invited.Region("Indexwerte")).ToBeVisibleAsync();
        (await Site.Http.GetStringAsync(link)).Should().Contain("Dieser Link gilt nicht");

        await admin.ButtonFor("Sperren", "invited@example.org").ClickAsync();
        await Expect(invited.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("Kein Zugang");
        await invited.ReloadAsync();
        await invited.SignInAsync("invited@example.org", "a password of my own");
        await Expect(invited.GetByRole(AriaRole.Alert)).ToContainTextAsync("stimmt nicht");
    }

    [Fact]
    public async Task A_password_is_reset_only_after_a_second_yes_and_never_by_its_own_admin()
    {
        var email = await Site.AddUserAsync(StaffRole.Sales);
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/users");
        var own = admin.GetByRole(AriaRole.Row).Filter(new() { HasText = "Ihr Konto" });
        await Expect(own).ToBeVisibleAsync();
        await Expect(own.GetByRole(AriaRole.Button)).ToHaveCountAsync(0);

        await admin.ButtonFor("Passwort zurücksetzen", email).ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Dialog).Locator(":focus")).ToBeAttachedAsync();
        (await Site.Services.GetRequiredService<Staff>().ListAsync(Actor.CommandLine))
            .Single(user => user.Email == email)
            .PasswordHash.Should()
            .NotBeNull();

        await admin.Button("Ja, zurücksetzen").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Row).Filter(new() { HasText = email }))
            .ToContainTextAsync("noch ohne Passwort");
    }

    [Fact]
    public async Task An_admin_downloads_the_newest_backup()
    {
        var backups = Site.Services.GetRequiredService<DailyBackups>();
        backups.Write(new LocalDate(2026, 12, 19), keep: 2);
        backups.Write(new LocalDate(2026, 12, 20), keep: 2);
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/backups");

        var download = await admin.RunAndWaitForDownloadAsync(() => admin.Link("Neueste herunterladen").ClickAsync());

        download.SuggestedFilename.Should().Be("tariffcompare-2026-12-20.db");
        new FileInfo(await download.PathAsync()).Length.Should().Be(backups.List()[0].File.Length);
    }

    [Fact]
    public async Task Five_wrong_passwords_lock_out_even_the_right_one()
    {
        var (page, email) = (await NewVisitorAsync(Phone), await Site.AddUserAsync(StaffRole.Sales));
        await page.GotoAsync("/account/sign-in");

        foreach (var password in Enumerable.Repeat("a wrong guess", 5).Append(RunningSite.Password))
        {
            await page.SignInAsync(email, password);
        }

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("15 Minuten gesperrt");
        await page.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task A_changed_password_is_the_one_that_signs_in_and_never_to_another_site()
    {
        var (page, email) = (await NewVisitorAsync(), await Site.AddUserAsync(StaffRole.Admin));
        await page.GotoAsync("/account");
        await page.SignInAsync(email, RunningSite.Password);

        await page.Field("Bisheriges Passwort").FillAsync(RunningSite.Password);
        await ChoosePasswordAsync(page, "Passwort ändern");
        await Expect(page.Body()).ToContainTextAsync("Ihr Passwort ist geändert.");
        await page.Button("Überall abmelden").ClickAsync();
        await page.WaitUntilLiveAsync();
        await page.GotoAsync("/account/sign-in?ReturnUrl=//127.0.0.1:9/");
        await page.SignInAsync(email, "a password of my own");

        await Expect(page).ToHaveURLAsync($"{Site.Url}/admin");
        await page.VisitAsync("/admin/log");
        await Expect(page.GetByRole(AriaRole.Article, new() { Name = email }))
            .ToContainTextAsync("neues Passwort gewählt");
    }

    internal static async Task ChoosePasswordAsync(IPage page, string button)
    {
        await page.Field("Neues Passwort").FillAsync("a password of my own");
        await page.Field("Passwort wiederholen").FillAsync("a password of my own");
        await page.Button(button).ClickAsync();
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();
}

public class FirstAdminTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    [Fact]
    public async Task The_link_from_the_start_creates_one_admin_and_then_is_spent()
    {
        var (page, link) = (await NewVisitorAsync(), Site.Services.GetRequiredService<FirstAdminLink>().Path);
        (await Site.Http.GetStringAsync("/account/setup?token=guess")).Should().Contain("Dieser Link gilt nicht");

        await page.GotoAsync(link);
        await page.Field("E-Mail").FillAsync("first@example.org");
        await AccessTests.ChoosePasswordAsync(page, "Anlegen");

        await Expect(page.Region("Indexwerte")).ToBeVisibleAsync();
        (await Site.Http.GetStringAsync(link)).Should().Contain("Dieser Link gilt nicht");
    }
}
