using TariffCompare.Store.Database;

namespace TariffCompare.Store.Users;

/// <summary>What customers are told of a member of staff. Each part is one line, and empty if it is not set.</summary>
internal sealed record StaffContact(string Name, string Phone)
{
    public const int LongestText = 80;

    public static StaffContact None { get; } = new(Name: "", Phone: "");

    /// <exception cref="RefusedException">A part is too long.</exception>
    public static StaffContact FromTyped(string? name, string? phone) => new(OneLine(name), OneLine(phone));

    // Pasted text can bring line breaks and tabs.
    private static string OneLine(string? typed)
    {
        var letters = (typed ?? "").ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter);
        var line = string.Concat(letters).Trim();
        RefusedException.Unless(line.Length <= LongestText, Refusal.ContactTooLong);
        return line;
    }
}
