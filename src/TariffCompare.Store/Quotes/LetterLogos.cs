using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>Keeps each logo that a letter was issued with, once, so that a new logo changes no issued quote.</summary>
internal sealed class LetterLogos(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>Returns the key under which the image is found.</summary>
    public Task<string> KeepAsync(Actor actor, byte[] image) => writer.WriteAsync(actor, async db =>
        {
            var key = Convert.ToHexStringLower(SHA256.HashData(image));
            await db.WriteSettingAsync(SettingOf(key), Convert.ToBase64String(image));
            return key;
        });

    public async Task<byte[]> FindAsync(string key)
    {
        await using var db = database.Connect();
        var name = SettingOf(key);
        var stored = await db.Settings.AsNoTracking().FirstOrDefaultAsync(setting => setting.Name == name);
        return Convert.FromBase64String(stored?.Value ?? throw new StoreException(StoreFault.Damaged));
    }

    private static string SettingOf(string key) => $"logo-{key}";
}
