using Microsoft.AspNetCore.Identity;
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
            .AddSingleton<ChangeLog>()
            .AddSingleton<Backups>()
            .AddSingleton<Staff>();
        services
            .AddSingleton<QuoteWriter>()
            .AddSingleton<QuoteDrafts>()
            .AddSingleton<QuoteFollowUp>()
            .AddSingleton<QuoteEraser>()
            .AddSingleton<QuoteReader>();
        services.AddScoped(provider => provider.GetRequiredService<StoreDatabase>().Connect());
        services.AddIdentityCore<StaffUser>(SignInRules.Apply).AddEntityFrameworkStores<StoreContext>();
        return services;
    }
}

/// <summary>The limits on passwords and on wrong guesses.</summary>
internal static class SignInRules
{
    public const int ShortestPassword = 10;
    public const int FailuresUntilLockOut = 5;
    public const int LockOutMinutes = 15;

    public static void Apply(IdentityOptions options)
    {
        // Length protects better than rules about digits and symbols (NIST SP 800-63B).
        options.Password = new()
        {
            RequiredLength = ShortestPassword,
            RequiredUniqueChars = 4,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        options.Lockout = new()
        {
            MaxFailedAccessAttempts = FailuresUntilLockOut,
            DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockOutMinutes),
        };
        options.User.AllowedUserNameCharacters = "";
    }
}
