using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Hours;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>The only way in which figures change: checked, logged, and all or nothing.</summary>
internal sealed class FigureWriter(StoreDatabase database, Snapshots snapshots, ShippedFigures shipped, IClock clock)
{
    /// <summary>Returns how many figures changed. A feed's edit skips what an admin entered or deleted.</summary>
    /// <param name="hours">The hourly prices behind the edits: saved with them, but not logged or counted.</param>
    /// <exception cref="RefusedException">The actor is no admin, or <see cref="FigureRules"/> would break.</exception>
    /// <exception cref="EditConflictException">A figure is no longer what the editor saw.</exception>
    public async Task<int> SaveAsync(
        Actor actor,
        IEnumerable<FigureEdit> edits,
        long? undoes = null,
        NewHours? hours = null
    )
    {
        await using var db = database.Connect();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(StaffRole.Admin, db);

        var items = await ApplyAsync(db, edits, isUndo: undoes is not null);
        var changedDays = hours is null ? 0 : await HourRules.MergeAsync(db, hours);
        if (items.Count == 0 && changedDays == 0)
        {
            return 0;
        }

        if (items.Count > 0)
        {
            FigureRules.Require(items, FigureKind.FiguresOf([.. db.Figures.Local]), shipped);
            db.Changes.Add(ChangeOf(actor, items, undoes));
        }

        await db.NewRevisionAsync();
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        await snapshots.RefreshAsync();
        return items.Count;
    }

    private Change ChangeOf(Actor actor, List<ChangeItem> items, long? undoes) =>
        new()
        {
            At = clock.GetCurrentInstant(),
            Author = actor.Name,
            Undoes = undoes,
            Items = items,
        };

    /// <summary>Makes the edits in the context, unsaved, and returns those that changed something.</summary>
    private static async Task<List<ChangeItem>> ApplyAsync(StoreContext db, IEnumerable<FigureEdit> edits, bool isUndo)
    {
        var rows = await db.Figures.ToDictionaryAsync(figure => (figure.Kind, figure.Key));
        List<ChangeItem> items = [];
        foreach (var edit in edits)
        {
            var kind = FigureKind.Named(edit.Kind);
            var row = rows.GetValueOrDefault((edit.Kind, edit.Key));
            var stored = kind.Rewrite(row?.Json);
            var changesNothing = stored == kind.Rewrite(edit.WantedJson);
            var feedMeetsAdmin = !isUndo && edit.Origin == Origin.Feed && row?.Origin == Origin.Admin;
            if (changesNothing || feedMeetsAdmin)
            {
                continue;
            }

            if (stored != kind.Rewrite(edit.SeenJson))
            {
                throw await EditConflictException.ForAsync(db, edit.Kind, edit.Key, stored);
            }

            items.Add(LogItemFor(edit, row));
            Apply(db, row, edit);
        }

        return items;
    }

    private static ChangeItem LogItemFor(FigureEdit edit, StoredFigure? row) =>
        new()
        {
            Kind = edit.Kind,
            Key = edit.Key,
            OldJson = row?.Json,
            OldOrigin = row?.Origin,
            NewJson = edit.WantedJson,
        };

    private static void Apply(StoreContext db, StoredFigure? row, FigureEdit edit)
    {
        if (edit.Origin is not { } origin)
        {
            db.Figures.Remove(row!);
        }
        else if (row is null)
        {
            var added = new StoredFigure
            {
                Kind = edit.Kind,
                Key = edit.Key,
                Json = edit.WantedJson,
                Origin = origin,
            };
            db.Figures.Add(added);
        }
        else
        {
            row.Json = edit.WantedJson;
            row.Origin = origin;
        }
    }
}
