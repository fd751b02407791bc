using System.Globalization;
using System.Text;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>Writes CSV cell by cell, in UTF-8. Text stays text, whatever it starts with.</summary>
internal sealed class CsvLines
{
    private const int FlushAbove = 32 * 1024;

    private readonly StringBuilder pending = new();
    private readonly Stream target;
    private readonly char separator;
    private readonly NumberFormatInfo digits;

    /// <param name="isAustrian">Semicolons and decimal commas, as an Austrian Excel expects them.</param>
    public CsvLines(Stream target, string[] columns, bool isAustrian)
    {
        this.target = target;
        separator = isAustrian ? ';' : ',';
        digits = new NumberFormatInfo { NumberDecimalSeparator = isAustrian ? "," : "." };
        pending.AppendJoin(separator, columns).Append('\n');
    }

    public void AddText(string? text) => pending.Append(CsvText.Field(text ?? "")).Append(separator);

    public void AddFlag(bool flag) => AddText(flag ? "true" : "false");

    public void AddCount(int? count) => pending.Append(digits, $"{count}{separator}");

    public void AddEuros(decimal euros) => pending.Append(digits, $"{euros:F2}{separator}");

    public void AddEuros(decimal? euros) => pending.Append(digits, $"{euros:F2}{separator}");

    public void EndLine()
    {
        // In place of the last cell's separator
        pending[^1] = '\n';
        if (pending.Length > FlushAbove)
        {
            Flush();
        }
    }

    /// <summary>
    /// Nothing reaches the target before the first full buffer, so a list that is refused at its start prints nothing.
    /// </summary>
    public void Flush()
    {
        target.Write(Encoding.UTF8.GetBytes(pending.ToString()));
        pending.Clear();
    }
}
