namespace TariffCompare.Web.Shared;

/// <summary>The configuration section <c>Backups</c>.</summary>
internal sealed class BackupOptions
{
    /// <summary>How many daily backups are kept; with 0, none is written.</summary>
    public int Keep { get; set; } = 14;
}
