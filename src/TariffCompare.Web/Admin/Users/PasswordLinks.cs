using Microsoft.AspNetCore.Identity;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Admin.Users;

/// <summary>
/// Links with which a new or reset user chooses a password, so that no admin ever knows it. Each works once.
/// </summary>
internal sealed class PasswordLinks(IServiceScopeFactory scopes)
{
    public const int ValidDays = 3;

    public async Task<string> PathForAsync(StaffUser user)
    {
        await using var scope = scopes.CreateAsyncScope();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>();
        var token = await users.GeneratePasswordResetTokenAsync(user);
        return $"/account/password?user={user.Id}&token={Uri.EscapeDataString(token)}";
    }
}
