using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>Reads and undoes changes. An undo is a change like any other, so it can itself be undone.</summary>
internal sealed class ChangeLog(StoreDatabase database, FigureWriter writer, Staff staff)
{
    public static bool CanUndo(Change change) =>
        change.Items.All(item => item.Kind is not (Staff.PasswordResetKind or Staff.PasswordChoiceKind));

    public async Task<int> CountAsync(Actor actor)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
        return await db.Changes.CountAsync();
    }

    /// <summary>Newest first.</summary>
    public async Task<List<Change>> ReadAsync(Actor actor, int skip, int take)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
        return await db
            .Changes.AsNoTracking()
            .Include(change => change.Items.OrderBy(item => item.Id))
            .OrderByDescending(change => change.Id)
            .Skip(skip)
            .Take(take)
            .ToListAsync();
    }

    /// <summary>
    /// For each change that stands undone, the one that undid it. An undo that was itself undone does not count.
    /// </summary>
    public async Task<Dictionary<long, long>> UndoneAsync(Actor actor)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
        var undosNewestFirst = await db
            .Changes.AsNoTracking()
            .Where(change => change.Undoes != null)
            .OrderByDescending(change => change.Id)
            .ToListAsync();

        Dictionary<long, long> undone = [];
        foreach (var undo in undosNewestFirst)
        {
            if (!undone.ContainsKey(undo.Id))
            {
                undone.TryAdd(undo.Undoes!.Value, undo.Id);
            }
        }

        return undone;
    }

    /// <exception cref="EditConflictException">A later change touched the same figure, and is not undone.</exception>
    public async Task UndoAsync(Actor actor, Change change)
    {
        RefusedException.Unless(CanUndo(change), Refusal.CannotBeUndone);
        if (change.Items is [{ Kind: Staff.RightsKind } rights])
        {
            await UndoRightsAsync(actor, rights, change.Id);
        }
        else
        {
            await writer.SaveAsync(actor, change.Items.Select(Reversed), undoes: change.Id);
        }
    }

    private static FigureEdit Reversed(ChangeItem item) =>
        new(item.Kind, item.Key, SeenJson: item.NewJson, WantedJson: item.OldJson) { Origin = item.OldOrigin };

    private async Task UndoRightsAsync(Actor actor, ChangeItem item, long changeId)
    {
        var now = FigureJson.Read<UserRights>(item.NewJson!);

        // Users are never deleted, because the log and their quotes name them.
        var before = item.OldJson is null ? now with { IsDisabled = true } : FigureJson.Read<UserRights>(item.OldJson);
        await staff.SetRightsAsync(actor, email: item.Key, seen: now, wanted: before, undoes: changeId);
    }
}
