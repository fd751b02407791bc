using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Users;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Hosting.Accounts;

/// <summary>
/// Cookie sign-in for staff. A sign-in is checked against the store on every request, and every few seconds on an open
/// page.
/// </summary>
internal static class AccountSetup
{
    public const string SignInPath = "/account/sign-in";

    public static void AddAccounts(this IServiceCollection services)
    {
        new IdentityBuilder(typeof(StaffUser), services)
            .AddSignInManager()
            .AddDefaultTokenProviders()
            .AddClaimsPrincipalFactory<RoleClaims>();
        services.Configure<DataProtectionTokenProviderOptions>(tokens =>
            tokens.TokenLifespan = TimeSpan.FromDays(PasswordLinks.ValidDays)
        );
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.Cookie.Name = "staff";
            cookie.LoginPath = SignInPath;
            cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
            cookie.Events.OnValidatePrincipal = RejectIfStaleAsync;
            cookie.Events.OnRedirectToAccessDenied = denied =>
            {
                denied.Response.StatusCode = StatusCodes.Status403Forbidden;
                return Task.CompletedTask;
            };
        });
        services
            .AddAuthorization()
            .AddCascadingAuthenticationState()
            .AddScoped<AuthenticationStateProvider, OpenPageCheck>();
        services
            .AddSingleton<PasswordLinks>()
            .AddSingleton<FirstAdminLink>()
            .AddHostedService(provider => provider.GetRequiredService<FirstAdminLink>());
    }

    private static async Task RejectIfStaleAsync(CookieValidatePrincipalContext context)
    {
        try
        {
            var staff = context.HttpContext.RequestServices.GetRequiredService<Staff>();
            if (!await staff.IsCurrentAsync(context.Principal!.AsActor()))
            {
                context.RejectPrincipal();
                await context.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
            }
        }
        catch (Exception failure) when (StoreException.FaultOf(failure) is not null)
        {
            // The public pages still work, and the sign-in page names the fault.
            context.RejectPrincipal();
        }
    }

    private sealed class RoleClaims(UserManager<StaffUser> users, IOptions<IdentityOptions> options)
        : UserClaimsPrincipalFactory<StaffUser>(users, options)
    {
        protected override async Task<ClaimsIdentity> GenerateClaimsAsync(StaffUser user)
        {
            var identity = await base.GenerateClaimsAsync(user);
            identity.AddClaim(new Claim(Options.ClaimsIdentity.RoleClaimType, user.Role.ToString()));
            return identity;
        }
    }

    private sealed class OpenPageCheck(ILoggerFactory logs, Staff staff)
        : RevalidatingServerAuthenticationStateProvider(logs)
    {
        protected override TimeSpan RevalidationInterval => TimeSpan.FromSeconds(5);

        protected override async Task<bool> ValidateAuthenticationStateAsync(
            AuthenticationState authenticationState,
            CancellationToken cancellationToken
        )
        {
            try
            {
                return await staff.IsCurrentAsync(authenticationState.User.AsActor());
            }
            catch (Exception failure) when (StoreException.FaultOf(failure) is not null)
            {
                // Closing the page would lose what was typed, and every write checks again anyway.
                return true;
            }
        }
    }
}
