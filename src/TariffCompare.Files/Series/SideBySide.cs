namespace TariffCompare.Files.Series;

internal static class SideBySide
{
    /// <summary>
    /// A further table starts where dates follow numbers, if numbers follow them in turn. None without both.
    /// </summary>
    public static List<List<Column>> Parts(List<Column> columns)
    {
        var kinds = columns.ConvertAll(column => column.Kind);
        var firstDates = kinds.IndexOf(FieldKind.Date);
        var lastNumbers = kinds.LastIndexOf(FieldKind.Number);
        if (firstDates < 0 || lastNumbers < 0)
        {
            return [];
        }

        List<List<Column>> parts =
        [
            [],
        ];
        var hasNumbers = false;
        foreach (var (place, kind) in kinds.Index())
        {
            if (kind == FieldKind.Date && hasNumbers && place < lastNumbers)
            {
                parts.Add([]);
                hasNumbers = false;
            }

            hasNumbers |= kind == FieldKind.Number && place > firstDates;
            parts[^1].Add(columns[place]);
        }

        return parts;
    }
}
