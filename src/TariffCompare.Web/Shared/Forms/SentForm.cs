namespace TariffCompare.Web.Shared.Forms;

/// <summary>
/// A form as a browser sends it without a live connection: its fields, and what the page held before. The two tell
/// which fields changed, so that others can follow them as on a live page.
/// </summary>
internal sealed class SentForm
{
    private const string Earlier = "was.";

    private SentForm(Form sent)
    {
        var earlier = sent.Texts.Where(field => IsEarlier(field.Key));
        Before = Form.Of(earlier.Select(field => KeyValuePair.Create(field.Key[Earlier.Length..], field.Value)));
        Changes = [.. sent.Texts.Where(field => !IsEarlier(field.Key) && Differs(field.Value, Before[field.Key]))];
    }

    public Form Before { get; }

    /// <summary>In the order of the fields on the page.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Changes { get; }

    /// <summary>Null for the inputs of a plain link.</summary>
    public static SentForm? In(Form query) => query.Texts.Keys.Any(IsEarlier) ? new SentForm(query) : null;

    /// <summary>The hidden fields that a page sends along.</summary>
    public static IEnumerable<KeyValuePair<string, string>> MemoryOf(Form form) =>
        form
            .Texts.Where(field => field.Value.Length > 0)
            .Select(field => KeyValuePair.Create(Earlier + field.Key, field.Value));

    private static bool IsEarlier(string name) => name.StartsWith(Earlier, StringComparison.Ordinal);

    // A link may spell a choice in another case than its field sends it.
    private static bool Differs(string text, string earlier) =>
        !text.Equals(earlier, StringComparison.OrdinalIgnoreCase);
}
