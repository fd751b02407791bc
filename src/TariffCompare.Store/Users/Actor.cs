using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Users;

/// <summary>Who asks for a write: a signed-in user, or the program itself.</summary>
internal sealed class Actor
{
    private Actor(string name, string? userId, string? stamp)
    {
        Name = name;
        UserId = userId;
        Stamp = stamp;
    }

    /// <summary>Whoever can run commands can also open the database file.</summary>
    public static Actor CommandLine { get; } = new("command-line", null, null);

    public static Actor Schedule { get; } = new("schedule", null, null);

    public static Actor FirstAdminLink { get; } = new("first-admin-link", null, null);

    /// <summary>What the change log shows.</summary>
    public string Name { get; }

    public string? UserId { get; }

    private string? Stamp { get; }

    /// <param name="stamp">The security stamp at sign-in, which a new password or new rights make stale.</param>
    public static Actor SignedIn(string email, string userId, string stamp) => new(email, userId, stamp);

    /// <summary>Whether the user has the role now, whatever their cookie or open page says.</summary>
    public async Task<bool> HasAsync(StaffRole role, StoreContext db) =>
        UserId is null
        || await db.Users.AnyAsync(user =>
            user.Id == UserId
            && user.SecurityStamp == Stamp
            && !user.IsDisabled
            && (user.Role == role || user.Role == StaffRole.Admin)
        );

    /// <summary>Every write calls this inside its transaction.</summary>
    public async Task RequireAsync(StaffRole role, StoreContext db) =>
        RefusedException.Unless(await HasAsync(role, db), Refusal.NotAllowed);
}
