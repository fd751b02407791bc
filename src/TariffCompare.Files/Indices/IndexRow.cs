using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <summary>One dated value or price as a file gives it.</summary>
/// <param name="IsEnd">Whether the heading says that the stamp is the end of its interval.</param>
/// <param name="Value">Null for an empty cell.</param>
internal readonly record struct IndexRow(
    Field Stamp,
    bool IsEnd,
    decimal? Value,
    Finality Finality,
    int Number,
    string? Sheet
)
{
    public Basis Basis => Finality == Finality.Final ? Basis.Published : Basis.Estimated;

    public bool HasOffset => Stamp.Is(Spelling.HasOffset);

    /// <summary>The stamp on a clock in Vienna.</summary>
    public DateTime WallTime
    {
        get
        {
            // Midnight in Vienna may be written as 23:00 UTC, but a day may also be stamped with midnight UTC.
            if (!HasOffset || Stamp.Time == Stamp.Time.Date)
            {
                return Stamp.Time;
            }

            var instant = ViennaClock.AtOffset(Stamp.Time, Stamp.OffsetMinutes);
            return instant.InZone(ViennaClock.Zone).ToDateTimeUnspecified();
        }
    }

    public LocalDate Day => LocalDate.FromDateTime(WallTime);

    public UnreadableFileException Refusal(FileFault cause, int? otherRow = null) =>
        new(new FileProblem(cause, Number, Stamp.ToString(), Sheet, otherRow));
}
