namespace TariffCompare.Web.Hosting.Guards;

internal static class LocalUrl
{
    /// <summary>Whether a redirect to <paramref name="url"/> stays on this site.</summary>
    public static bool IsSafe(string? url) =>
        url is "/" or ['/', not ('/' or '\\'), ..] && url.All(letter => letter is > ' ' and < '\x7f');
}
