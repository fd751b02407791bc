using System.Text.RegularExpressions;

namespace TariffCompare.Web.Admin.Inputs;

internal static partial class Ids
{
    /// <summary>The name in the plain letters that links and the API use; empty if it has none.</summary>
    public static string For(string name)
    {
        var withoutUmlauts = name.ToLowerInvariant()
            .Replace("ä", "ae", StringComparison.Ordinal)
            .Replace("ö", "oe", StringComparison.Ordinal)
            .Replace("ü", "ue", StringComparison.Ordinal)
            .Replace("ß", "ss", StringComparison.Ordinal);
        return NotPlain().Replace(withoutUmlauts, "-").Trim('-');
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
