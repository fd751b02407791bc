using Microsoft.AspNetCore.DataProtection;
using MudBlazor;
using MudBlazor.Services;
using TariffCompare.Files.Figures;
using TariffCompare.Store;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.Charges;
using TariffCompare.Web.Admin.Feeds;
using TariffCompare.Web.Admin.MarketLists;
using TariffCompare.Web.Admin.Safekeeping;
using TariffCompare.Web.Api;
using TariffCompare.Web.Hosting.Accounts;
using TariffCompare.Web.Hosting.Guards;
using TariffCompare.Web.Hosting.Layout;
using TariffCompare.Web.Households.Offers;
using TariffCompare.Web.Households.Workbooks;
using TariffCompare.Web.Sales.CustomerLists;
using TariffCompare.Web.Sales.Enquiries;
using TariffCompare.Web.Sales.FollowUp;
using TariffCompare.Web.Sales.Pdf;
using TariffCompare.Web.Sales.Sending;
using TariffCompare.Web.Shared.Mail;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Parts;

namespace TariffCompare.Web.Hosting;

/// <summary>Puts the site together.</summary>
internal static class Site
{
    /// <summary>The site with its store opened, ready to start.</summary>
    /// <param name="settings">Arguments of the form <c>--Key=value</c>, which beat every other configuration.</param>
    /// <param name="replaceServices">Lets a test bring its own clock.</param>
    public static async Task<WebApplication> BuildAsync(
        string[] settings,
        Action<IServiceCollection>? replaceServices = null
    )
    {
        // Without these, static files are not found when the program starts from another folder.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                Args = settings,
                ApplicationName = typeof(Site).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.WebHost.UseStaticWebAssets();

        var home = DataHome.From(builder.Configuration[DataHome.Setting]);
        builder
            .Configuration.AddJsonFile(Path.Combine(home.Folder, "settings.json"), optional: true)
            .AddEnvironmentVariables()
            .AddCommandLine(settings);
        SettingsCheck.Require(builder.Configuration);
        AddServices(builder.Services, builder.Configuration, home);
        replaceServices?.Invoke(builder.Services);

        var site = builder.Build();
        foreach (var unknown in SettingsCheck.UnknownIn(builder.Configuration))
        {
            site.Logger.LogWarning("There is no setting {Name}; it is ignored.", unknown);
        }

        // Opening the store is the slowest part of a start, so it runs beside the rest.
        var opening = Task.Run(async () =>
        {
            await site.Services.GetRequiredService<StoreDatabase>().OpenAsync();
            await site.Services.GetRequiredService<Snapshots>().RefreshAsync();
        });
        MapRequests(site);
        await opening;
        return site;
    }

    private static void AddServices(IServiceCollection services, ConfigurationManager configuration, DataHome home)
    {
        services
            .AddStore(home, FigureFiles.From(configuration[FigureFiles.Setting]))
            .AddHostedService<SnapshotRefresher>();
        services.AddSingleton(provider => provider.GetRequiredService<ShippedFigures>().ReadPlaces());
        services.AddAccounts();
        services.AddGuards(configuration);
        services.Configure<SellerOptions>(configuration.GetSection("Seller"));
        services
            .AddDataProtection()
            .SetApplicationName("TariffCompare")
            .PersistKeysToFileSystem(new DirectoryInfo(home.KeysFolder));
        services.AddRazorComponents().AddInteractiveServerComponents(LiveConnections.LimitDisconnected);
        services.AddMudServices(mud => ShowPlainly(mud.SnackbarConfiguration)).AddTransient<MudLocalizer, MudTexts>();
        services.AddApi();
        services.AddSingleton(SellerLogo.From(configuration)).AddSingleton<QuotePrinter>();
        services.AddSingleton<UploadSlots>();
        services.AddScoped<DrawnDays>();
        services.AddSingleton<ListResults>().AddSingleton<CallLinks>();
        FeedSchedule.AddTo(services, configuration);
        services.Configure<BackupOptions>(configuration.GetSection("Backups")).AddHostedService<BackupSchedule>();
        DataHealth.AddTo(services);
        services.AddMail(configuration);
        services.AddSingleton<QuoteMails>().AddHostedService<EnquiryExpiry>();
    }

    // A message that fades in and out, or lets the page shine through, has too little contrast to be read.
    private static void ShowPlainly(SnackbarConfiguration snackbar)
    {
        snackbar.PositionClass = Defaults.Classes.Position.BottomCenter;
        snackbar.ShowTransitionDuration = 0;
        snackbar.HideTransitionDuration = 0;
        snackbar.MaximumOpacity = 100;
    }

    private static void MapRequests(WebApplication site)
    {
        site.UseLanguages();
        site.UseGuards();
        site.UsePrivateQuotes();
        site.UseExceptionHandler("/error", createScopeForErrors: true);
        site.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
        site.UseAuthentication().UseAuthorization().UseAntiforgery();
        site.MapStaticAssets();
        site.MapLanguageSwitch();
        site.MapApi(SecurityHeaders.NonceOf);
        site.MapWorkbook();
        site.MapReminder();
        site.MapQuoteFiles();
        site.MapListExport();
        site.MapChargeWorkbooks();
        BackupSchedule.MapDownload(site);
        DataHealth.Map(site);
        UploadSlots.MapRoute(site);
        ListResults.MapDownloads(site);
        CallLinks.MapRoute(site);
        site.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(live => live.ContentSecurityFrameAncestorsPolicy = "'none'");
    }
}
