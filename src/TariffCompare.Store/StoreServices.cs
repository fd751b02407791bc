using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;

namespace TariffCompare.Store;

internal static class StoreServices
{
    /// <summary>Everything that the site and the commands need of the store.</summary>
    public static IServiceCollection AddStore(this IServiceCollection services, DataHome home, FigureFiles figures)
    {
        services
            .AddLogging()
            .AddSingleton<IClock>(SystemClock.Instance)
            .AddSingleton(home)
            .AddSingleton<StoreDatabase>();
        services.AddSingleton(new ShippedFigures(figures));
        services
            .AddSingleton<Snapshots>()
            .AddSingleton<FigureWriter>()
            .AddSingleton<ListImports>()
            .AddSingleton<ChangeLog>()
            .AddSingleton<Notes>()
            .AddSingleton<Backups>()
            .AddSingleton<DailyBackups>()
            .AddSingleton<Staff>()
            .AddSingleton<StaffContacts>()
            .AddSingleton<KnownCustomers>()
            .AddSingleton<LetterLogos>();
        services
            .AddSingleton<QuoteWriter>()
            .AddSingleton<QuoteDrafts>()
            .AddSingleton<QuoteFollowUp>()
            .AddSingleton<QuoteEraser>()
            .AddSingleton<QuoteTally>()
            .AddSingleton<CustomerAnswers>()
            .AddSingleton<Enquiries>()
            .AddSingleton<QuoteReader>();
        services.AddScoped(provider => provider.GetRequiredService<StoreDatabase>().Connect());
        services.AddIdentityCore<StaffUser>(SignInRules.Apply).AddEntityFrameworkStores<StoreContext>();
        return services;
    }
}
