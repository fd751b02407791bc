using System.Globalization;
using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>A letter's language need not be that of the page from which it is made.</summary>
internal static class LetterLanguage
{
    public static T In<T>(bool english, Func<T> write)
    {
        var before = CultureInfo.CurrentUICulture;
        CultureInfo.CurrentUICulture = english ? Languages.English : Languages.German;
        try
        {
            return write();
        }
        finally
        {
            CultureInfo.CurrentUICulture = before;
        }
    }

    /// <summary>The letter in the current language.</summary>
    public static QuoteLetter Letter(this FrozenQuote quote) => Languages.IsEnglish ? quote.English : quote.German;
}
