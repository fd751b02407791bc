namespace TariffCompare.Store.Quotes;

/// <summary>Text as it is searched: in lower case and without accents, because SQLite folds only ASCII.</summary>
internal static class SearchText
{
    private const string Accented = "áàâãåăąčćçďđéèêëěęğíìîïıİľłňńñóòôõőøřšśşșťţțúùûůűýžźż";
    private const string Plain = "aaaaaaacccddeeeeeegiiiiiillnnnoooooorsssstttuuuuuyzzz";

    private const char CombiningDiaeresis = '\u0308';
    private const char FirstCombiningMark = '\u0300';
    private const char LastCombiningMark = '\u036f';

    private const int MostWords = 10;

    private static readonly char[] WordGaps = [' ', ',', '\t', '\u00a0'];

    /// <param name="quote">Loaded <see cref="QuoteQueries.WithTexts"/>, unless it is a draft.</param>
    public static string Of(Quote quote)
    {
        string?[] lines =
        [
            quote.Reference,
            .. LinesOf(quote.Customer),
            quote.Author,
            quote.Content.ReadInputs().Note,
            .. quote.Notes.Select(note => note.Text),
            .. quote.Answers.SelectMany(LinesOf),
        ];
        return Fold(string.Join('\n', lines));
    }

    public static string Of(Enquiry enquiry) =>
        Fold(string.Join('\n', [.. LinesOf(enquiry.Customer), enquiry.Message]));

    /// <summary>The words of a search, each of which must occur.</summary>
    public static IEnumerable<string> WordsOf(string search) =>
        Fold(search).Split(WordGaps, StringSplitOptions.RemoveEmptyEntries).Take(MostWords);

    public static string DigitsOf(string phone) => string.Concat(phone.Where(char.IsAsciiDigit));

    public static string Fold(string text) => string.Concat(text.ToLowerInvariant().Select(FoldLetter));

    private static string[] LinesOf(QuoteCustomer customer) =>
        [.. customer.AddressLines(), customer.Email, customer.Phone, DigitsOf(customer.Phone)];

    private static string[] LinesOf(CustomerAnswer answer) =>
        [
            answer.Address,
            answer.GasMeteringPoint,
            answer.ElectricityMeteringPoint,
            answer.Phone,
            DigitsOf(answer.Phone),
            answer.Remark,
        ];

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
