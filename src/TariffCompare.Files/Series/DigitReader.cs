namespace TariffCompare.Files.Series;

/// <summary>Takes a date or a time apart by hand, because a year of quarter hours has 70,000 of them.</summary>
internal ref struct DigitReader(ReadOnlySpan<char> text)
{
    private const int MostDigits = 5;

    public ReadOnlySpan<char> Rest { get; private set; } = text;

    /// <returns>How many digits there were.</returns>
    public int Take(out int number)
    {
        number = 0;
        var length = 0;
        while (length < Math.Min(Rest.Length, MostDigits) && char.IsAsciiDigit(Rest[length]))
        {
            number = (number * 10) + (Rest[length] - '0');
            length++;
        }

        Rest = Rest[length..];
        return length;
    }

    /// <returns>Whether the mark was there.</returns>
    public bool Skip(char mark)
    {
        var isThere = Rest.StartsWith(mark);
        Rest = isThere ? Rest[1..] : Rest;
        return isThere;
    }
}
