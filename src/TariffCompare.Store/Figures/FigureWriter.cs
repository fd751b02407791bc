using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>The only way in which figures change: checked, logged, and all or nothing.</summary>
internal sealed class FigureWriter(StoreDatabase database, Snapshots snapshots, ShippedFigures shipped, IClock clock)
{
    /// <summary>Returns how many figures changed. An edit from a feed skips what an admin entered or deleted.</summary>
    /// <exception cref="RefusedException">The actor is no admin, or the figures would break <see cref="FigureRules"/>.</exception>
    /// <exception cref="EditConflictException">A figure is no longer what the editor saw.</exception>
    public async Task<int> SaveAsync(Actor actor, IEnumerable<FigureEdit> edits, long? undoes = null)
    {
        await using var db = database.Connect();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(StaffRole.Admin, db);

        var rows = await db.Figures.ToDictionaryAsync(figure => (figure.Kind, figure.Key));
        var change = new Change
        {
            At = clock.GetCurrentInstant(),
            Author = actor.Name,
            Undoes = undoes,
        };
        foreach (var edit in edits)
        {
            var (kind, row) = (FigureKind.Named(edit.Kind), rows.GetValueOrDefault((edit.Kind, edit.Key)));
            var stored = kind.Rewrite(row?.Json);
            if (
                stored == kind.Rewrite(edit.WantedJson)
                || (undoes is null && edit.Origin == Origin.Feed && row?.Origin == Origin.Admin)
            )
            {
                continue;
            }

            if (stored != kind.Rewrite(edit.SeenJson))
            {
                throw await EditConflictException.ForAsync(db, edit.Kind, edit.Key, stored);
            }

            change.Items.Add(
                new()
                {
                    Kind = edit.Kind,
                    Key = edit.Key,
                    OldJson = row?.Json,
                    OldOrigin = row?.Origin,
                    NewJson = edit.WantedJson,
                }
            );
            Apply(db, row, edit);
        }

        if (change.Items.Count > 0)
        {
            FigureRules.Require(change.Items, FigureKind.FiguresOf([.. db.Figures.Local]), shipped);
            db.Changes.Add(change);
            await db.NewRevisionAsync();
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
            await snapshots.RefreshAsync();
        }

        return change.Items.Count;
    }

    private static void Apply(StoreContext db, StoredFigure? row, FigureEdit edit)
    {
        if (edit.Origin is not { } origin)
        {
            db.Figures.Remove(row!);
        }
        else if (row is null)
        {
            db.Figures.Add(
                new()
                {
                    Kind = edit.Kind,
                    Key = edit.Key,
                    Json = edit.WantedJson,
                    Origin = origin,
                }
            );
        }
        else
        {
            (row.Json, row.Origin) = (edit.WantedJson, origin);
        }
    }
}
