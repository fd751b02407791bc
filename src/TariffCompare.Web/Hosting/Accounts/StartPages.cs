using TariffCompare.Store.Users;

namespace TariffCompare.Web.Hosting.Accounts;

internal static class StartPages
{
    /// <summary>Where a user lands after signing in.</summary>
    public static string For(StaffRole role) => role == StaffRole.Admin ? "/admin" : "/quotes";
}
