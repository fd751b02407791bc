using System.Globalization;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>Which tariffs the catalogue's search and filters leave. An empty field leaves all.</summary>
internal sealed class CatalogueFilter(Form form)
{
    public const string Search = "search";
    public const string Commodity = "commodity";
    public const string Kind = "kind";
    public const string Standing = "standing";
    public const string Source = "source";

    /// <summary>Unlike its name, the same in both languages.</summary>
    public static string SourceKeyOf(Tariff tariff) =>
        tariff.Listing is { } listing ? listing.Source ?? "list" : "sheet";

    public bool Leaves(CatalogueEntry entry) =>
        Allows(Commodity, Choice.ValueOf(entry.Tariff.Commodity))
        && Allows(Kind, Choice.ValueOf(entry.Kind))
        && Allows(Standing, Choice.ValueOf(entry.Standing))
        && Allows(Source, SourceKeyOf(entry.Tariff))
        && HasEveryWord($"{entry.Tariff.Supplier.Name} {entry.Tariff.Name} {entry.Tariff.Id}");

    private bool Allows(string field, string value) => !form.Has(field) || form[field] == value;

    private bool HasEveryWord(string text)
    {
        const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;
        var words = form[Search].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.All(word => CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, word, Loosely) >= 0);
    }
}
