using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Catalogue;

/// <summary>One column of a market list: how its cells are read, and which part of a row they are.</summary>
internal abstract class ListColumn(string name)
{
    public string Name => name;

    /// <summary>Null for an empty cell.</summary>
    public abstract object? ValueIn(ListRow row);

    /// <exception cref="UnreadableFileException">
    /// The cell is not of this column's type. Its row is not yet named.
    /// </exception>
    public abstract ListRow Read(Cell cell, ListRow into);

    public abstract ListRow Copy(ListRow from, ListRow into);

    public bool Differs(ListRow one, ListRow other) => !Equals(ValueIn(one), ValueIn(other));

    public string TextIn(ListRow row) => ListCells.TextOf(ValueIn(row));
}

internal sealed class ListColumn<T>(
    string name,
    Func<Cell, T> read,
    Func<ListRow, T> get,
    Func<ListRow, T, ListRow> set
) : ListColumn(name)
{
    public override object? ValueIn(ListRow row) => get(row);

    public override ListRow Read(Cell cell, ListRow into) => set(into, cell.Text.Length == 0 ? default! : read(cell));

    public override ListRow Copy(ListRow from, ListRow into) => set(into, get(from));
}
