using System.Globalization;

namespace TariffCompare.Web.Shared.Language;

/// <summary>The two languages of the texts.</summary>
internal static class Languages
{
    public static CultureInfo German { get; } = CultureInfo.GetCultureInfo("de-AT");

    public static CultureInfo English { get; } = CultureInfo.GetCultureInfo("en");

    public static bool IsEnglish => CultureInfo.CurrentUICulture.Name == English.Name;
}
