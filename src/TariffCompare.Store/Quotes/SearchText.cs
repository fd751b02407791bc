namespace TariffCompare.Store.Quotes;

/// <summary>Text as it is searched: in lower case and without accents, because SQLite folds only ASCII.</summary>
internal static class SearchText
{
    private const string Accented = "áàâãåăąčćçďđéèêëěęğíìîïıİľłňńñóòôõőøřšśşșťţțúùûůűýžźż";
    private const string Plain = "aaaaaaacccddeeeeeegiiiiiillnnnoooooorsssstttuuuuuyzzz";

    private const char CombiningDiaeresis = '\u0308';
    private const char FirstCombiningMark = '\u0300';
    private const char LastCombiningMark = '\u036f';

    public static string Of(Quote quote)
    {
        var customer = quote.Customer;
        var phoneWithoutGaps = string.Concat(customer.Phone.Where(char.IsAsciiDigit));
        string?[] lines =
        [
            quote.Reference,
            .. customer.AddressLines(),
            customer.Email,
            customer.Phone,
            phoneWithoutGaps,
            quote.Author,
        ];
        return Fold(string.Join('\n', lines));
    }

    public static string Fold(string text) => string.Concat(text.ToLowerInvariant().Select(FoldLetter));

    private static string FoldLetter(char letter) =>
        letter switch
        {
            'ä' => "ae",
            'ö' => "oe",
            'ü' => "ue",
            'ß' => "ss",
            CombiningDiaeresis => "e",
            >= FirstCombiningMark and <= LastCombiningMark => "",
            _ => WithoutAccent(letter).ToString(),
        };

    private static char WithoutAccent(char letter)
    {
        var index = Accented.IndexOf(letter);
        return index < 0 ? letter : Plain[index];
    }
}
