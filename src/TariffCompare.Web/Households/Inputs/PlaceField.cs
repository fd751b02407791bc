using TariffCompare.Files.Figures;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>The postcode's field, which also takes the name of a place.</summary>
internal static class PlaceField
{
    private const string Name = RequestFields.Postcode;
    private const int MostSuggestions = 8;

    /// <summary>Has the form understand a name as its postcode. Null for a postcode without a name, too.</summary>
    public static Place? Read(Form form, Places places)
    {
        var typed = TypedPostcode.Read(form[Name]);
        if (!typed.Any(char.IsLetter))
        {
            return places.Find(typed);
        }

        if (places.Named(typed) is not { } place)
        {
            form.Refuse(Name, T("Request.UnknownPlace"));
            return null;
        }

        form.Understand(Name, place.Postcode);
        return place;
    }

    /// <summary>None once a whole postcode is typed.</summary>
    public static IReadOnlyList<string> Suggestions(Form form, Places places) =>
        places.Find(TypedPostcode.Read(form[Name])) is null
            ? [.. places.Suggest(form[Name]).Take(MostSuggestions)]
            : [];

    /// <summary>The half of "4020 Linz" that was not typed.</summary>
    public static string? Complement(Form form, Place? place)
    {
        if (place is null)
        {
            return null;
        }

        var text = form[Name];
        if (!text.Contains(place.Postcode, StringComparison.Ordinal))
        {
            return place.Postcode;
        }

        return text.Trim() == place.Postcode ? place.Name : null;
    }
}
