namespace TariffCompare.Store.Quotes;

/// <summary>Text as it is searched: in lower case and without accents, because SQLite folds only ASCII.</summary>
internal static class SearchText
{
    private const string Accented = "áàâãåăąčćçďđéèêëěęğíìîïıİľłňńñóòôõőøřšśşșťţțúùûůűýžźż";
    private const string Plain = "aaaaaaacccddeeeeeegiiiiiillnnnoooooorsssstttuuuuuyzzz";

    // A phone number is also found without its gaps.
    public static string Of(Quote quote) =>
        Fold(
            string.Join(
                '\n',
                [
                    quote.Reference,
                    .. quote.Customer.AddressLines(),
                    quote.Customer.Email,
                    quote.Customer.Phone,
                    string.Concat(quote.Customer.Phone.Where(char.IsAsciiDigit)),
                    quote.Author,
                ]
            )
        );

    public static string Fold(string text) =>
        string.Concat(
            text.ToLowerInvariant()
                .Select(letter =>
                    letter switch
                    {
                        'ä' => "ae",
                        'ö' => "oe",
                        'ü' => "ue",
                        'ß' => "ss",
                        '\u0308' => "e",
                        >= '\u0300' and <= '\u036f' => "",
                        _ => (Accented.IndexOf(letter) is >= 0 and var index ? Plain[index] : letter).ToString(),
                    }
                )
        );
}
