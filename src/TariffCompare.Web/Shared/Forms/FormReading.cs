using TariffCompare.Files.Typing;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>Reads a form's fields. An empty field gives null; a wrong one gives null and a message at the field.</summary>
internal static class FormReading
{
    public static Form Require(this Form form, params IEnumerable<string> names)
    {
        foreach (var name in names.Where(name => !form.Has(name)))
        {
            form.Refuse(name, T("Forms.Required"));
        }

        return form;
    }

    public static string? Text(this Form form, string name) => form.Has(name) ? form[name].Trim() : null;

    public static decimal? Number(
        this Form form,
        string name,
        NumberStyle style,
        decimal min = decimal.MinValue,
        decimal max = decimal.MaxValue
    )
    {
        if (form.Text(name) is not { } text)
        {
            return null;
        }

        var number = TypedNumber.Read(text, style);
        return !number.IsValid ? form.Wrong<decimal>(name, T($"Forms.Number.{number.Fault}"))
            : number.Value < min || number.Value > max
                ? form.Wrong<decimal>(name, T("Reasons.Between", Show.Exact(min), Show.Exact(max)))
            : number.Value;
    }

    public static int? WholeNumber(this Form form, string name, int min, int max) =>
        form.Number(name, NumberStyle.Count, min, max) switch
        {
            null => null,
            { } number when decimal.IsInteger(number) => (int)number,
            _ => form.Wrong<int>(name, T("Forms.NotWhole")),
        };

    /// <summary>A month alone stands for its first day.</summary>
    public static LocalDate? Day(this Form form, string name) =>
        form.Text(name) is { } text
            ? TypedDate.ReadDay(text)
                ?? TypedDate.ReadMonth(text)?.OnDayOfMonth(1)
                ?? form.Wrong<LocalDate>(name, T("Forms.NotADay"))
            : null;

    public static YearMonth? Month(this Form form, string name) =>
        form.Text(name) is { } text
            ? TypedDate.ReadMonth(text) ?? form.Wrong<YearMonth>(name, T("Forms.NotAMonth"))
            : null;

    public static bool? Flag(this Form form, string name) =>
        form.Text(name)?.ToLowerInvariant() switch
        {
            null => null,
            "true" or "wahr" or "ja" or "yes" or "1" => true,
            "false" or "falsch" or "nein" or "no" or "0" => false,
            _ => form.Wrong<bool>(name, T("Reasons.OneOf", "true, false")),
        };

    /// <summary>An enum's member by its <see cref="Choice.ValueOf"/>, in any letter case.</summary>
    public static TChoice? OneOf<TChoice>(this Form form, string name)
        where TChoice : struct, Enum
    {
        if (form.Text(name) is not { } text)
        {
            return null;
        }

        var choices = Enum.GetValues<TChoice>();
        var index = Array.FindIndex(choices, choice =>
            choice.ToString().Equals(text, StringComparison.OrdinalIgnoreCase)
        );
        return index >= 0
            ? choices[index]
            : form.Wrong<TChoice>(
                name,
                T("Reasons.OneOf", string.Join(", ", choices.Select(choice => Choice.ValueOf(choice))))
            );
    }

    private static TValue? Wrong<TValue>(this Form form, string name, string message)
        where TValue : struct
    {
        form.Refuse(name, message);
        return null;
    }
}
