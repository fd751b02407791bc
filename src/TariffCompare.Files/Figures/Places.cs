using System.Text;

namespace TariffCompare.Files.Figures;

/// <param name="Municipalities">Further ones that share the postcode.</param>
internal sealed record Place(string Postcode, string Name, IReadOnlyList<string> Municipalities);

/// <summary>The names behind Austria's postcodes. They are only shipped, as no admin edits them.</summary>
internal sealed class Places
{
    private const int LongestText = 100;

    private readonly Dictionary<string, Place> byPostcode;

    // A postcode's own place comes before the municipalities that only share one; then the lowest postcode first.
    private readonly Entry[] entries;

    public Places(IEnumerable<Place> places)
    {
        var sorted = places.OrderBy(place => place.Postcode, StringComparer.Ordinal).ToList();
        byPostcode = sorted.ToDictionary(place => place.Postcode);
        entries =
        [
            .. sorted.Select(place => new Entry(place.Postcode, place.Name)),
            .. sorted.SelectMany(place => place.Municipalities, (place, name) => new Entry(place.Postcode, name)),
        ];
    }

    public Place? Find(string postcode) => byPostcode.GetValueOrDefault(postcode);

    /// <summary>
    /// The lowest postcode of the place with that name, else of one whose name begins with those words, such as
    /// "Klagenfurt am Wörthersee". Null if there is none.
    /// </summary>
    public Place? Named(string name)
    {
        var key = KeyOf(name);
        var firstWords = key + ' ';
        var entry = Array.Find(entries, each => each.Key == key)
            ?? Array.Find(entries, each => each.Key.StartsWith(firstWords, StringComparison.Ordinal));
        return entry is null ? null : byPostcode[entry.Postcode];
    }

    /// <summary>Places whose postcode or name begins with the text, each as "4020 Linz".</summary>
    public IEnumerable<string> Suggest(string text)
    {
        var key = KeyOf(text);
        bool Fits(Entry entry) =>
            entry.Postcode.StartsWith(key, StringComparison.Ordinal)
            || entry.Key.StartsWith(key, StringComparison.Ordinal);

        return key.Length == 0 ? [] : entries.Where(Fits).Select(entry => $"{entry.Postcode} {entry.Name}");
    }

    /// <summary>The same for "St. Pölten", "Sankt Poelten" and "st polten".</summary>
    private static string KeyOf(string name)
    {
        var letters = new StringBuilder();
        foreach (var letter in name.ToLowerInvariant().Take(LongestText))
        {
            letters.Append(char.IsLetterOrDigit(letter) ? letter : ' ');
        }

        letters.Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u').Replace("ß", "ss");
        letters.Replace("ae", "a").Replace("oe", "o").Replace("ue", "u");
        var words = letters.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words.Select(UsualWord));
    }

    private static string UsualWord(string word) =>
        word switch
        {
            "sankt" => "st",
            "vienna" => "wien",
            _ => word,
        };

    private sealed record Entry(string Postcode, string Name)
    {
        public string Key { get; } = KeyOf(Name);
    }
}
