using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Figures;

/// <summary>One figure's step from what the editor saw to what they want. Null stands for no figure.</summary>
internal sealed record FigureEdit(string Kind, string Key, string? SeenJson, string? WantedJson)
{
    /// <summary>Null leaves no trace of the figure, as before it was first added.</summary>
    public Origin? Origin { get; init; } = Figures.Origin.Admin;
}

/// <summary>Someone else changed a figure after the editor saw it. Nothing was saved.</summary>
internal sealed class EditConflictException(string kind, string key, string? storedJson, Change? lastChange)
    : Exception($"{kind} {key} has changed.")
{
    public string Kind => kind;

    public string Key => key;

    public string? StoredJson => storedJson;

    /// <summary>Null if a release or a restore brought the stored figure.</summary>
    public Change? LastChange => lastChange;

    public static async Task<EditConflictException> ForAsync(
        StoreContext db,
        string kind,
        string key,
        string? storedJson
    ) =>
        new(
            kind,
            key,
            storedJson,
            await db
                .Changes.AsNoTracking()
                .Where(change => change.Items.Any(item => item.Kind == kind && item.Key == key))
                .OrderBy(change => change.Id)
                .LastOrDefaultAsync()
        );
}
