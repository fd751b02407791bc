using TariffCompare.Web.Shared.Mail;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>
/// Reads free text that is to be stored or sent. An empty field gives an empty text; a wrong one gets a message.
/// </summary>
internal static class TextReading
{
    public const int LongestLine = 200;

    private const int LeastPhoneDigits = 6;
    private const int MostPhoneDigits = 20;

    /// <summary>Pasted text can bring line breaks and tabs, which become spaces.</summary>
    public static string Line(this Form form, string name) => form.Within(name, InOneLine(form[name]), LongestLine);

    /// <summary>Keeps the line breaks.</summary>
    public static string Lines(this Form form, string name, int longest)
    {
        var lines = form[name].ReplaceLineEndings("\n").Split('\n').Select(InOneLine);
        return form.Within(name, string.Join('\n', lines).Trim(), longest);
    }

    public static string Email(this Form form, string name)
    {
        var address = form.Line(name);
        if (address.Length > 0 && !MailAddresses.IsOne(address))
        {
            form.Refuse(name, T("Forms.NotAnEmail"));
        }

        return address;
    }

    public static string Phone(this Form form, string name)
    {
        var phone = form.Line(name);
        var hasEnoughDigits = phone.Count(char.IsAsciiDigit) is >= LeastPhoneDigits and <= MostPhoneDigits;
        if (phone.Length > 0 && (!hasEnoughDigits || phone.Any(char.IsLetter)))
        {
            form.Refuse(name, T("Forms.NotAPhone"));
        }

        return phone;
    }

    public static string InOneLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();

    private static string Within(this Form form, string name, string text, int longest)
    {
        if (text.Length > longest)
        {
            form.Refuse(name, T("Forms.TooLong", Show.Number(longest)));
        }

        return text;
    }
}
