using System.CommandLine;
using TariffCompare.Store.Database;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Commands;

internal static class BackupCommands
{
    public static Command Backup() =>
        WithFile("backup", "Saves the whole database to one file, also while the site runs", async file =>
        {
            if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file))) || Directory.Exists(file))
            {
                throw new CommandException($"{file} is no file in an existing folder.");
            }

            await using var services = CommandServices.Create();
            try
            {
                services.GetRequiredService<Backups>().Save(file);
            }
            catch (StoreException refused) when (refused.Fault is StoreFault.NoDatabase or StoreFault.WouldLoseEntries)
            {
                var folder = services.GetRequiredService<DataHome>().Folder;
                throw new CommandException($"{Failures.Explain(refused)} The data folder is {folder}.");
            }

            Console.WriteLine($"Saved to {file}.");
        });

    public static Command Restore() =>
        WithFile("restore", "Checks a backup and puts it in place, keeping a copy of what it replaces", async file =>
        {
            await using var services = CommandServices.Create();
            var (kept, wasUnreadable) = await services
                .GetRequiredService<Backups>()
                .RestoreAsync(CommandServices.Existing(file));
            Console.WriteLine(kept is null ? "Restored." : $"Restored. The replaced database is kept as {kept}.");
            if (wasUnreadable)
            {
                Console.Error.WriteLine(
                    "Warning: it is damaged, so quote numbers given since the backup will be given again, "
                        + "and links revoked since then work again."
                );
            }
        });

    private static Command WithFile(string name, string description, Func<string, Task> run)
    {
        var file = new Argument<string>("FILE");
        var command = new Command(name, description) { file };
        command.SetAction(
            (parsed, _) =>
            {
                var path = parsed.GetRequiredValue(file);
                return path.Length > 0 ? run(path) : throw new CommandException("The file name is empty.");
            }
        );
        return command;
    }
}
