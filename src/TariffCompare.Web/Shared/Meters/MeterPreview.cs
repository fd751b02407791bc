using TariffCompare.Files.Meters;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>A file as it was read, until the user takes or discards it. It holds none of the file's bytes.</summary>
public sealed class MeterPreview
{
    internal MeterPreview(MeterExport export, MeterChoices choices)
    {
        Export = export;
        Choices = choices;
        Wanted = choices;
    }

    internal MeterExport Export { get; }

    /// <summary>The corrections that it was read with.</summary>
    internal MeterChoices Choices { get; }

    /// <summary>The corrections to read it with next.</summary>
    internal MeterChoices Wanted { get; set; }

    /// <summary>The column of what an energy community leaves for the supplier, if another is counted.</summary>
    internal string? SuppliersPart => Export.Columns.FirstOrDefault(column => column.Fate == Fate.SuppliersPart)?.Name;
}
