using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Users;

/// <summary>Staff's names and phone numbers. Everyone sets their own, and an admin anyone's.</summary>
internal sealed class StaffContacts(StoreDatabase database)
{
    private const string NameClaim = "contact-name";

    /// <summary><see cref="StaffContact.None"/> for an actor who is no user.</summary>
    public async Task<StaffContact> OfAsync(Actor actor)
    {
        await using var db = database.Connect();
        var contacts = await ReadAsync(db, db.Users.Where(user => user.Id == actor.UserId));
        return contacts.Values.SingleOrDefault() ?? StaffContact.None;
    }

    public async Task<Dictionary<string, StaffContact>> AllByUserIdAsync(Actor actor)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
        return await ReadAsync(db, db.Users);
    }

    public async Task SetAsync(Actor actor, string userId, StaffContact contact)
    {
        await using var db = database.Connect();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(actor.UserId == userId ? StaffRole.Sales : StaffRole.Admin, db);
        var user = await db.Users.FindAsync(userId) ?? throw new RefusedException(Refusal.NotAllowed);
        await ApplyAsync(db, user, contact);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    /// <summary>Takes effect with the next save.</summary>
    public static async Task ApplyAsync(StoreContext db, StaffUser user, StaffContact contact)
    {
        user.PhoneNumber = contact.Phone;
        var name = await db.UserClaims.SingleOrDefaultAsync(claim =>
            claim.UserId == user.Id && claim.ClaimType == NameClaim
        );
        name ??= db.UserClaims.Add(new IdentityUserClaim<string> { UserId = user.Id, ClaimType = NameClaim }).Entity;
        name.ClaimValue = contact.Name;
    }

    private static Task<Dictionary<string, StaffContact>> ReadAsync(StoreContext db, IQueryable<StaffUser> users)
    {
        var names = db.UserClaims.Where(claim => claim.ClaimType == NameClaim);
        return users
            .Select(user => new
            {
                user.Id,
                user.PhoneNumber,
                Name = names.Where(claim => claim.UserId == user.Id).Select(claim => claim.ClaimValue).FirstOrDefault(),
            })
            .ToDictionaryAsync(user => user.Id, user => new StaffContact(user.Name ?? "", user.PhoneNumber ?? ""));
    }
}
