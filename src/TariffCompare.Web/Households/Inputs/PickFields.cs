using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>The fields that hold the offers which a household picked to look at side by side.</summary>
internal static class PickFields
{
    public const int Most = 4;

    /// <summary>Tariff ids, divided by commas.</summary>
    public const string Picked = "pick";

    /// <summary>The id to add, once <see cref="AddTo"/> is set.</summary>
    public const string Next = "pickNext";

    /// <summary>Set by a button, to the ids that were picked until then.</summary>
    public const string AddTo = "pickAddTo";

    /// <summary>The offer that a question speaks of.</summary>
    public const string Subject = "offer";

    /// <summary>The offer that a question holds against its subject.</summary>
    public const string Rival = "rival";

    public static string[] IdsIn(string text) =>
        text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string TextOf(IEnumerable<string> ids) => string.Join(',', ids);

    /// <summary>A copy of the form in which exactly these are picked.</summary>
    public static Form With(Form form, IEnumerable<string> ids)
    {
        var copy = form.With(Picked, TextOf(ids));
        Follow(copy);
        return copy;
    }

    public static void Follow(Form form)
    {
        if (form.Has(AddTo))
        {
            form[Picked] = TextOf(IdsIn($"{form[AddTo]},{form[Next]}"));
            form[AddTo] = "";
            form[Next] = "";
        }

        // They count as picked, and so would bring back an offer that was just taken out.
        var picked = IdsIn(form[Picked]);
        foreach (var field in (string[])[Subject, Rival])
        {
            form[field] = picked.Contains(form[field]) ? form[field] : "";
        }
    }
}
