using TariffCompare.Web.Hosting;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Commands;

internal static class ServeCommand
{
    public static async Task RunAsync(string? urls)
    {
        await using var site = await StartAsync(urls);
        await site.WaitForShutdownAsync();
    }

    private static async Task<WebApplication> StartAsync(string? urls)
    {
        try
        {
            var site = await Site.BuildAsync(urls is null ? [] : [$"--urls={urls}"]);
            await site.StartAsync();
            return site;
        }
        catch (Exception wrong) when (Failures.Explain(wrong) is null && IsAboutSettings(wrong))
        {
            throw new CommandException($"The site could not start: {wrong.Message.ReplaceLineEndings(" ")}");
        }
    }

    // An address that is malformed or not this machine's, or a setting of the wrong type
    private static bool IsAboutSettings(Exception failure) =>
        failure
            is FormatException
                or ArgumentException
                or InvalidOperationException
                or System.Net.Sockets.SocketException;
}
