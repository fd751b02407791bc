using NodaTime.Text;

namespace TariffCompare.Store.Database;

internal sealed record DailyBackup(LocalDate Day, FileInfo File);

/// <summary>One backup for each day, in the data folder.</summary>
internal sealed class DailyBackups(DataHome home, Backups backups)
{
    private static readonly LocalDatePattern FileName = LocalDatePattern.CreateWithInvariantCulture(
        "'tariffcompare-'uuuu-MM-dd'.db'"
    );

    private readonly Lock oneAtATime = new();

    /// <summary>Why the last one could not be written; null if it was.</summary>
    public Exception? LastFailure { get; private set; }

    /// <summary>Newest first. Files of other names are someone else's.</summary>
    public List<DailyBackup> List()
    {
        var folder = new DirectoryInfo(home.BackupsFolder);
        var files = folder.Exists ? folder.GetFiles() : [];
        return
        [
            .. files
                .Select(file => (Day: FileName.Parse(file.Name), File: file))
                .Where(named => named.Day.Success)
                .Select(named => new DailyBackup(named.Day.Value, named.File))
                .OrderByDescending(backup => backup.Day),
        ];
    }

    /// <summary>Writes or replaces the day's backup, and only then deletes the oldest.</summary>
    public void Write(LocalDate today, int keep)
    {
        lock (oneAtATime)
        {
            try
            {
                var folder = Directory.CreateDirectory(home.BackupsFolder);
                backups.Save(Path.Combine(folder.FullName, FileName.Format(today)));

                var tooOld = List().Where(backup => backup.Day != today).Skip(keep - 1).Select(backup => backup.File);
                var leftByACrash = folder.GetFiles("tariffcompare-*.part");
                foreach (var file in tooOld.Concat(leftByACrash))
                {
                    file.Delete();
                }

                LastFailure = null;
            }
            catch (Exception failure)
            {
                LastFailure = failure;
                throw;
            }
        }
    }
}
