namespace TariffCompare.Store.Database;

/// <summary>The folder that holds the database, its safety copies and the keys.</summary>
internal sealed class DataHome(string folder)
{
    public const string Setting = "TARIFFCOMPARE_HOME";

    public string Folder { get; } = Path.GetFullPath(folder);

    public string DatabaseFile => Path.Combine(Folder, "tariffcompare.db");

    public string KeysFolder => Path.Combine(Folder, "keys");

    public string CopiesFolder => Path.Combine(Folder, "copies");

    public string BackupsFolder => Path.Combine(Folder, "backups");

    /// <summary>The configured folder, else the user's own data folder.</summary>
    public static DataHome From(string? configured) =>
        new(string.IsNullOrWhiteSpace(configured) ? UsersDataFolder() : configured);

    /// <summary>Creates the folder if need be, and closes it to everyone but its owner.</summary>
    public void Prepare()
    {
        var folder = Directory.CreateDirectory(Folder);
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

        // A folder that is meant for everyone, such as /tmp, is not ours to close.
        var isForEveryone = folder.UnixFileMode.HasFlag(UnixFileMode.StickyBit);
        if (!isForEveryone && folder.UnixFileMode != OwnerOnly)
        {
            folder.UnixFileMode = OwnerOnly;
        }
    }

    private static string UsersDataFolder()
    {
        var allPrograms = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(allPrograms, "TariffCompare");
    }
}
