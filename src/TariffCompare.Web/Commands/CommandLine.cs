using System.CommandLine;
using System.Globalization;
using TariffCompare.Store.Database;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Commands;

/// <summary>
/// The program's commands. One that fails prints a single message on standard error and exits with 1.
/// </summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args)
    {
        CultureInfo.DefaultThreadCurrentUICulture = Languages.English;
        var parsed = Root().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var cause = parsed.Errors[^1].Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.');
            return Fail($"{cause}. See tariffcompare --help.");
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
            );
        }
        catch (Exception failure) when (MessageFor(failure) is { } message)
        {
            return Fail(message);
        }
    }

    private static RootCommand Root()
    {
        var urls = new Option<string?>("--urls")
        {
            Description = "Where to listen (default: http://localhost:5000)",
            HelpName = "URL",
        };
        var root = new RootCommand(
            $"Serves the TariffCompare site. Its data lives in the folder that {DataHome.Setting} names."
        )
        {
            urls,
            IndexCommands.Create(),
            TariffCommands.Create(),
            ChargeCommands.Create(),
            UserCommands.Create(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
            BatchCommand.Create(),
        };
        root.SetAction((parsed, _) => ServeCommand.RunAsync(parsed.GetValue(urls)));
        return root;
    }

    private static string? MessageFor(Exception failure)
    {
        var speaksForItself =
            failure is CommandException or IOException or UnauthorizedAccessException or InvalidDataException;
        return Failures.Explain(failure) ?? (speaksForItself ? failure.Message : null);
    }

    private static int Fail(string message)
    {
        Console.Error.WriteLine(message);
        return 1;
    }
}
