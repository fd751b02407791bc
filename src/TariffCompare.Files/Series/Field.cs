using System.Globalization;
using System.Runtime.InteropServices;

namespace TariffCompare.Files.Series;

internal enum FieldKind : byte
{
    Empty,
    Text,
    Number,

    /// <summary>A time of day without a date.</summary>
    Clock,

    /// <summary>A month, a day or a moment.</summary>
    Date,
}

/// <summary>What a cell's spelling tells, or leaves for its column to settle.</summary>
[Flags]
internal enum Spelling : ushort
{
    None = 0,
    Comma = 1,
    Point = 2,
    AnyMark = Comma | Point,

    /// <summary>As in <c>1.234</c>, where the mark may group thousands.</summary>
    MaybeGrouped = 4,
    MonthOnly = 8,

    /// <summary>As in <c>01/02/2026</c>, where the month may come first.</summary>
    MaybeSwapped = 16,
    DayFirst = 32,
    MonthFirst = 64,
    HasOffset = 128,

    /// <summary>A star or a word marks the value as not final.</summary>
    Provisional = 256,

    /// <summary>A spreadsheet's error, such as <c>#REF!</c>, in place of a value.</summary>
    Error = 512,
}

/// <summary>
/// A cell by its meaning. It holds no reference, so that ten years of quarter hours cost the garbage collector nothing.
/// </summary>
/// <param name="Value">A number's digits, or a date's or clock's ticks.</param>
/// <param name="Second">A number's decimals, or the ticks at which "from - to" ends.</param>
/// <param name="TextId">Where its column keeps a text, or a number's unit; 0 for none.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Field(
    FieldKind Kind,
    long Value = 0,
    long Second = 0,
    Spelling Spelling = Spelling.None,
    short OffsetMinutes = 0,
    ushort TextId = 0
)
{
    public decimal Number => new((int)Math.Abs(Value), (int)(Math.Abs(Value) >> 32), 0, Value < 0, (byte)Second);

    public DateTime Time => new(Value);

    public bool IsRange => Kind >= FieldKind.Clock && Second != 0;

    public bool IsWholeNumber => Kind == FieldKind.Number && Second == 0;

    public bool Is(Spelling spelling) => (Spelling & spelling) != 0;

    public override string ToString() =>
        Kind switch
        {
            FieldKind.Number => Number
                .ToString(CultureInfo.InvariantCulture)
                .Replace('.', Is(Spelling.Comma) ? ',' : '.'),
            FieldKind.Clock or FieldKind.Date => Time.ToString(TimeFormat(), CultureInfo.InvariantCulture),
            _ => "",
        };

    private string TimeFormat() =>
        Kind switch
        {
            FieldKind.Clock => "HH:mm",
            _ when Is(Spelling.MaybeSwapped) => "dd/MM/yyyy",
            _ when Is(Spelling.MonthOnly) => "yyyy-MM",
            _ when Time == Time.Date => "yyyy-MM-dd",
            _ => "yyyy-MM-dd HH:mm",
        };
}
