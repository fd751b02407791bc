using TariffCompare.Files.Typing;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>
/// Reads a form's fields. An empty field gives null; a wrong one gives null and a message at the field.
/// </summary>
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

    public static string? Text(this Form form, string name) => form.Has(name) ? form.MeaningOf(name).Trim() : null;

    /// <summary>Reads a text as <see cref="Number"/> does, but leaves no message.</summary>
    public static TypedNumber Peek(string text, NumberStyle style) =>
        TypedNumber.ReadInput(text, style, groupsByComma: Languages.IsEnglish);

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

        var number = Peek(text, style);
        if (!number.IsValid)
        {
            return form.Wrong<decimal>(name, T($"Forms.Number.{number.Fault}"));
        }

        if (number.Value < min || number.Value > max)
        {
            return form.Wrong<decimal>(name, T("Reasons.Between", Show.Exact(min), Show.Exact(max)));
        }

        return number.Value;
    }

    public static int? WholeNumber(
        this Form form,
        string name,
        decimal min = decimal.MinValue,
        decimal max = decimal.MaxValue
    ) =>
        form.Number(name, NumberStyle.Count, min, max) switch
        {
            null => null,
            { } number when decimal.IsInteger(number) => int.CreateSaturating(number),
            _ => form.Wrong<int>(name, T("Forms.NotWhole")),
        };

    /// <summary>A month alone stands for its first day.</summary>
    public static LocalDate? Day(this Form form, string name)
    {
        if (form.Text(name) is not { } text)
        {
            return null;
        }

        var day = TypedDate.ReadDay(text) ?? TypedDate.ReadMonth(text)?.OnDayOfMonth(1);
        return day ?? form.Wrong<LocalDate>(name, T("Forms.NotADay"));
    }

    /// <summary>The end of a period: "until 12/2025" means the whole of December.</summary>
    public static LocalDate? LastDay(this Form form, string name)
    {
        var text = form.Text(name) ?? "";
        var monthAlone = TypedDate.ReadDay(text) is null ? TypedDate.ReadMonth(text) : null;
        return monthAlone?.ToDateInterval().End ?? form.Day(name);
    }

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
        foreach (var choice in choices)
        {
            if (choice.ToString().Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        var allowed = string.Join(", ", choices.Select(choice => Choice.ValueOf(choice)));
        return form.Wrong<TChoice>(name, T("Reasons.OneOf", allowed));
    }

    private static TValue? Wrong<TValue>(this Form form, string name, string message)
        where TValue : struct
    {
        form.Refuse(name, message);
        return null;
    }
}
