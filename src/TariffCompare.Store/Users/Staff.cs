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

    private const int LongestEmail = 200;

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
    public Task<StaffUser> AddAsync(
        Actor actor,
        string email,
        StaffRole role,
        string? password,
        StaffContact? contact = null
    ) => WriteAsync(actor, async (users, db) =>
        {
            var created = await CreateAsync(users, email, role, password);
            await StaffContacts.ApplyAsync(db, created.User, contact ?? StaffContact.None);
            return created;
        });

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
    )
    {
        return WriteAsync(actor, SetAsync, undoes);

        async Task<UserChange> SetAsync(UserManager<StaffUser> users, StoreContext db)
        {
            var user = (await users.FindByNameAsync(email))!;
            var stored = new UserRights(user.Role, user.IsDisabled);
            if (stored != seen)
            {
                throw await EditConflictException.ForAsync(db, RightsKind, email, FigureJson.Write(stored));
            }

            await RequireAnotherAdminAsync(db, user);
            user.Role = wanted.Role;
            user.IsDisabled = wanted.IsDisabled;
            await users.UpdateSecurityStampAsync(user);
            return new UserChange(RightsKind, user, Old: stored, New: wanted);
        }
    }

    /// <summary>Ends the user's sign-ins and any lock-out. They have no password until they set one.</summary>
    public Task<StaffUser> ResetPasswordAsync(Actor actor, string email)
    {
        return WriteAsync(actor, async (users, db) =>
        {
            var user = (await users.FindByNameAsync(email))!;
            await RequireAnotherAdminAsync(db, user);
            user.LockoutEnd = null;
            user.AccessFailedCount = 0;
            await users.RemovePasswordAsync(user);
            return new UserChange(PasswordResetKind, user);
        });
    }

    /// <summary>
    /// For a user who has just shown their old password or their link. It spends that link and ends their sign-ins.
    /// </summary>
    public Task<StaffUser> ChoosePasswordAsync(StaffUser proven, string password)
    {
        var actor = Actor.SignedIn(proven.Email!, proven.Id, proven.SecurityStamp!);
        return WriteAsync(actor, ChooseAsync, needs: StaffRole.Sales);

        async Task<UserChange> ChooseAsync(UserManager<StaffUser> users, StoreContext db)
        {
            var user = (await users.FindByIdAsync(proven.Id))!;
            await users.RemovePasswordAsync(user);
            var result = await users.AddPasswordAsync(user, password);
            RefusedException.Unless(result.Succeeded, Refusal.WeakPassword);
            return new UserChange(PasswordChoiceKind, user);
        }
    }

    private static IQueryable<StaffUser> WorkingAdmins(StoreContext db) =>
        db.Users.Where(user => user.Role == StaffRole.Admin && !user.IsDisabled && user.PasswordHash != null);

    private static async Task RequireAnotherAdminAsync(StoreContext db, StaffUser leaving)
    {
        var adminIds = await WorkingAdmins(db).Select(admin => admin.Id).Take(2).ToListAsync();
        var isLastAdmin = adminIds is [var only] && only == leaving.Id;
        RefusedException.Unless(!isLastAdmin, Refusal.LastAdmin);
    }

    private static bool IsEmail(string text) =>
        text.Length <= LongestEmail && MailAddress.TryCreate(text, out var parsed) && parsed.Address == text;

    private static async Task<UserChange> CreateAsync(
        UserManager<StaffUser> users,
        string typedEmail,
        StaffRole role,
        string? password
    )
    {
        var email = typedEmail.Trim();
        RefusedException.Unless(IsEmail(email), Refusal.NotAnEmail);
        RefusedException.Unless(await users.FindByNameAsync(email) is null, Refusal.EmailTaken);
        var user = new StaffUser
        {
            UserName = email,
            Email = email,
            Role = role,
        };
        var result = password is null ? await users.CreateAsync(user) : await users.CreateAsync(user, password);
        RefusedException.Unless(result.Succeeded, Refusal.WeakPassword);
        return new UserChange(RightsKind, user, New: new UserRights(role, IsDisabled: false));
    }

    // A scope of its own, because an open page's scope lives for hours and would remember stale users.
    private async Task<StaffUser> WriteAsync(
        Actor actor,
        Func<UserManager<StaffUser>, StoreContext, Task<UserChange>> write,
        long? undoes = null,
        StaffRole needs = StaffRole.Admin
    )
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<StoreContext>();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(needs, db);
        var users = scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>();
        var written = await write(users, db);
        var change = new Change
        {
            At = clock.GetCurrentInstant(),
            Author = actor.Name,
            Undoes = undoes,
            Items = [written.ToLogItem()],
        };
        db.Changes.Add(change);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return written.User;
    }

    private sealed record UserChange(string Kind, StaffUser User, UserRights? Old = null, UserRights? New = null)
    {
        public ChangeItem ToLogItem() =>
            new()
            {
                Kind = Kind,
                Key = User.Email!,
                OldJson = Old is null ? null : FigureJson.Write(Old),
                OldOrigin = null,
                NewJson = New is null ? null : FigureJson.Write(New),
            };
    }
}
