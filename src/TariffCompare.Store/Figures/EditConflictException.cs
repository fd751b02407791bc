using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Figures;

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
    )
    {
        var lastChange = await db
            .Changes.AsNoTracking()
            .Where(change => change.Items.Any(item => item.Kind == kind && item.Key == key))
            .OrderBy(change => change.Id)
            .LastOrDefaultAsync();
        return new EditConflictException(kind, key, storedJson, lastChange);
    }
}
