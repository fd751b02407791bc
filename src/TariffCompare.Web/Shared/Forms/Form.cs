using Microsoft.AspNetCore.WebUtilities;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>What was typed into each field, exactly as typed, and the message of each field that is wrong.</summary>
public sealed class Form
{
    private readonly OrderedDictionary<string, string> texts = [];
    private readonly Dictionary<string, string> errors = [];
    private readonly Dictionary<string, string> meanings = [];

    public IReadOnlyDictionary<string, string> Texts => texts;

    public IReadOnlyDictionary<string, string> Errors => errors;

    public bool IsValid => errors.Count == 0;

    /// <summary>Empty for a field without text.</summary>
    public string this[string name]
    {
        get => texts.GetValueOrDefault(name, "");
        set
        {
            texts[name] = value;
            meanings.Remove(name);
        }
    }

    public static Form Of(IEnumerable<KeyValuePair<string, string>> texts)
    {
        var form = new Form();
        foreach (var (name, text) in texts)
        {
            form[name] = text;
        }

        return form;
    }

    public static Form FromUrl(string url) => FromQuery(new Uri(url).Query);

    public static Form FromQuery(string? query) =>
        Of(QueryHelpers.ParseQuery(query).Select(field => KeyValuePair.Create(field.Key, field.Value[^1] ?? "")));

    public static Form FromPost(IFormCollection posted) =>
        Of(posted.Select(field => KeyValuePair.Create(field.Key, field.Value[^1] ?? "")));

    public bool Has(string name) => !string.IsNullOrWhiteSpace(this[name]);

    public bool HasAny(params IEnumerable<string> names) => names.Any(Has);

    /// <summary>Gives an empty field its default.</summary>
    public void Suggest(string name, string text) => this[name] = Has(name) ? this[name] : text;

    /// <summary>Says what a field's text stands for, such as "4020" for "Linz", until the text changes.</summary>
    public void Understand(string name, string meaning) => meanings[name] = meaning;

    /// <summary>What is to be read from a field: its text, unless that was understood as another.</summary>
    public string MeaningOf(string name) => meanings.GetValueOrDefault(name) ?? this[name];

    /// <summary>A field keeps its first message, which is the nearest to the cause.</summary>
    public void Refuse(string name, string message) => errors.TryAdd(name, message);

    public void ClearErrors() => errors.Clear();

    /// <summary>A copy with one field changed.</summary>
    public Form With(string name, string text) => Of(texts.Append(KeyValuePair.Create(name, text)));

    /// <summary>A link to <paramref name="path"/> that carries every input.</summary>
    public string LinkTo(string path)
    {
        var filled = texts.Where(field => field.Value.Length > 0);
        return path + QueryString.Create(filled.Select(field => KeyValuePair.Create(field.Key, (string?)field.Value)));
    }
}
