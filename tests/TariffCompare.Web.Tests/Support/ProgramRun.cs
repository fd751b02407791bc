using System.Diagnostics;

namespace TariffCompare.Web.Tests.Support;

/// <summary>
/// The built program as a process of its own, started from another folder and under an Austrian locale.
/// </summary>
internal sealed record ProgramRun(int ExitCode, string Output, string Error)
{
    public static Process Start(string home, params string[] arguments) =>
        StartOn(Repository.PathOf("tests/figures/sheets"), home, arguments);

    public static Task<ProgramRun> OfAsync(string home, string[] arguments, string input = "") =>
        FinishAsync(Start(home, arguments), input);

    /// <summary>With other figures than the six sheets.</summary>
    public static Task<ProgramRun> OnAsync(string figures, string home, params string[] arguments) =>
        FinishAsync(StartOn(figures, home, arguments), input: "");

    public static Process StartOn(string figures, string home, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(
                "dotnet",
                [Path.Combine(AppContext.BaseDirectory, "TariffCompare.Web.dll"), .. arguments]
            )
            {
                WorkingDirectory = Path.GetTempPath(),
                Environment =
                {
                    ["TARIFFCOMPARE_HOME"] = home,
                    ["TARIFFCOMPARE_FIGURES"] = figures,
                    ["LC_ALL"] = "de_AT.UTF-8",
                },
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    private static async Task<ProgramRun> FinishAsync(Process started, string input)
    {
        using var process = started;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }
}
