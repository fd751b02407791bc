using System.Collections.Frozen;
using System.Globalization;
using System.Resources;

namespace TariffCompare.Web.Shared.Language;

/// <summary>
/// Looks up texts in the current language. The key <c>Compare.Title</c> is <c>Title</c> in <c>Compare.resx</c>.
/// </summary>
internal static class Texts
{
    private static readonly FrozenDictionary<string, ResourceManager> Areas = typeof(Texts)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".resources", StringComparison.Ordinal))
        .Select(name => Path.GetFileNameWithoutExtension(name))
        .ToFrozenDictionary(
            name => name[(name.LastIndexOf('.') + 1)..],
            name => new ResourceManager(name, typeof(Texts).Assembly)
        );

    /// <param name="values">Numbers and dates come ready from <see cref="Show"/>.</param>
    public static string T(string key, params ReadOnlySpan<object?> values)
    {
        var text = FindText(key) ?? throw new KeyNotFoundException($"There is no text for {key}.");
        return values.IsEmpty ? text : string.Format(CultureInfo.InvariantCulture, text, values);
    }

    /// <summary>Null if there is no such text, as for a name that an admin typed.</summary>
    public static string? FindText(string key)
    {
        if (key.Split('.', 2) is not [var area, var name])
        {
            return null;
        }

        return Areas.GetValueOrDefault(area)?.GetString(name, CultureInfo.CurrentUICulture);
    }

    public static string InLanguage(this Wording wording) => Languages.IsEnglish ? wording.En : wording.De;
}
