using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>The only way in which figures change: checked, logged, and all or nothing.</summary>
internal sealed class FigureWriter(StoreDatabase database, Snapshots snapshots, ShippedFigures shipped, IClock clock)
{
    /// <summary>Returns how many figures changed. A feed's edit skips what an admin entered or deleted.</summary>
    /// <exception cref="RefusedException">The actor is no admin, or <see cref="FigureRules"/> would break.</exception>
    /// <exception cref="EditConflictException">A figure is no longer what the editor saw.</exception>
    public async Task<int> SaveAsync(Actor actor, IEnumerable<FigureEdit> edits, long? undoes = null)
    {
        await using var db = database.Connect();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(StaffRole.Admin, db);

        var items = await ApplyAsync(db, edits, isUndo: undoes is not null);
        if (items.Count == 0)
        {
            return 0;
        }

        FigureRules.Require(items, FigureKind.FiguresOf([.. db.Figures.Local]), shipped);
        var change = new Change
        {
            At = clock.GetCurrentInstant(),
            Author = actor.Name,
            Undoes = undoes,
            Items = items,
        };
        db.Changes.Add(change);
        await db.NewRevisionAsync();
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        await snapshots.RefreshAsync();
        return items.Count;
    }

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
