using System.Net.Mail;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Users;

/// <summary>What the change log holds of a user.</summary>
internal sealed record UserRights(StaffRole Role, bool IsDisabled);

/// <summary>Adds and changes users. Each call is one logged transaction, and one admin always stays.</summary>
internal sealed class Staff(IServiceScopeFactory scopes, StoreDatabase database, IClock clock)
{
    public const string RightsKind = "user";
    public const string PasswordResetKind = "password-reset";
    public const string PasswordChoiceKind = "password-choice";

    public async Task<List<StaffUser>> ListAsync(Actor actor)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
        return await db.Users.AsNoTracking().OrderBy(user => user.NormalizedEmail).ToListAsync();
    }

    public async Task<bool> HasAdminAsync()
    {
        await using var db = database.Connect();
        return await WorkingAdmins(db).AnyAsync();
    }

    public async Task<bool> IsCurrentAsync(Actor actor)
    {
        await using var db = database.Connect();
        return await actor.HasAsync(StaffRole.Sales, db);
    }

    /// <param name="password">Null if the user will choose one through a link.</param>
    public Task<StaffUser> AddAsync(Actor actor, string email, StaffRole role, string? password) =>
        WriteAsync(actor, (users, _) => CreateAsync(users, email, role, password));

    public Task<StaffUser> AddFirstAdminAsync(string email, string password) =>
        WriteAsync(Actor.FirstAdminLink, async (users, db) =>
        {
            RefusedException.Unless(!await WorkingAdmins(db).AnyAsync(), Refusal.AlreadySetUp);
            return await CreateAsync(users, email, StaffRole.Admin, password);
        });

    /// <param name="seen">The rights that the admin had on screen.</param>
    public Task<StaffUser> SetRightsAsync(
        Actor actor,
        string email,
        UserRights seen,
        UserRights wanted,
        long? undoes = null
    ) =>
        WriteAsync(
            actor,
            async (users, db) =>
            {
                var user = (await users.FindByNameAsync(email))!;
                var stored = new UserRights(user.Role, user.IsDisabled);
                if (stored != seen)
                {
                    throw await EditConflictException.ForAsync(db, RightsKind, email, FigureJson.Write(stored));
                }

                await RequireAnotherAdminAsync(db, user);
                (user.Role, user.IsDisabled) = (wanted.Role, wanted.IsDisabled);
                await users.UpdateSecurityStampAsync(user);
                return (user, Item(RightsKind, user, stored, wanted));
            },
            undoes
        );

    /// <summary>Ends the user's sign-ins and any lock-out, and leaves them without a password until they set one.</summary>
    public Task<StaffUser> ResetPasswordAsync(Actor actor, string email) => WriteAsync(actor, async (users, db) =>
        {
            var user = (await users.FindByNameAsync(email))!;
            await RequireAnotherAdminAsync(db, user);
            (user.LockoutEnd, user.AccessFailedCount) = (null, 0);
            await users.RemovePasswordAsync(user);
            return (user, Item(PasswordResetKind, user, null, null));
        });

    /// <summary>For a user who has just shown their old password or their link. It spends that link and ends their sign-ins.</summary>
    public Task<StaffUser> ChoosePasswordAsync(StaffUser proven, string password) =>
        WriteAsync(
            Actor.SignedIn(proven.Email!, proven.Id, proven.SecurityStamp!),
            async (users, _) =>
            {
                var user = (await users.FindByIdAsync(proven.Id))!;
                await users.RemovePasswordAsync(user);
                RefusedException.Unless((await users.AddPasswordAsync(user, password)).Succeeded, Refusal.WeakPassword);
                return (user, Item(PasswordChoiceKind, user, null, null));
            },
            needs: StaffRole.Sales
        );

    private static IQueryable<StaffUser> WorkingAdmins(StoreContext db) =>
        db.Users.Where(user => user.Role == StaffRole.Admin && !user.IsDisabled && user.PasswordHash != null);

    private static async Task RequireAnotherAdminAsync(StoreContext db, StaffUser leaving) =>
        RefusedException.Unless(
            await WorkingAdmins(db).Select(admin => admin.Id).Take(2).ToListAsync() is not [var only]
                || only != leaving.Id,
            Refusal.LastAdmin
        );

    private static async Task<(StaffUser, ChangeItem)> CreateAsync(
        UserManager<StaffUser> users,
        string typedEmail,
        StaffRole role,
        string? password
    )
    {
        var email = typedEmail.Trim();
        RefusedException.Unless(
            email.Length <= 200 && MailAddress.TryCreate(email, out var address) && address.Address == email,
            Refusal.NotAnEmail
        );
        RefusedException.Unless(await users.FindByNameAsync(email) is null, Refusal.EmailTaken);
        var user = new StaffUser
        {
            UserName = email,
            Email = email,
            Role = role,
        };
        var result = password is null ? await users.CreateAsync(user) : await users.CreateAsync(user, password);
        RefusedException.Unless(result.Succeeded, Refusal.WeakPassword);
        return (user, Item(RightsKind, user, null, new(role, IsDisabled: false)));
    }

    private static ChangeItem Item(string kind, StaffUser user, UserRights? old, UserRights? now) =>
        new()
        {
            Kind = kind,
            Key = user.Email!,
            OldJson = old is null ? null : FigureJson.Write(old),
            OldOrigin = null,
            NewJson = now is null ? null : FigureJson.Write(now),
        };

    // A scope of its own, because an open page's scope lives for hours and would remember stale users.
    private async Task<StaffUser> WriteAsync(
        Actor actor,
        Func<UserManager<StaffUser>, StoreContext, Task<(StaffUser User, ChangeItem Item)>> write,
        long? undoes = null,
        StaffRole needs = StaffRole.Admin
    )
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<StoreContext>();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(needs, db);
        var (user, item) = await write(scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>(), db);
        db.Changes.Add(
            new()
            {
                At = clock.GetCurrentInstant(),
                Author = actor.Name,
                Undoes = undoes,
                Items = [item],
            }
        );
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return user;
    }
}
