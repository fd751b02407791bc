using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.MarketLists;

/// <summary>What E-Control's calculator was asked, as typed on the page or the command line.</summary>
internal static class QuestionForm
{
    public const string Commodity = "commodity";
    public const string Area = "area";
    public const string Kwh = "kwh";
    public const string SeenOn = "seenOn";

    /// <summary>Null if a field is wrong, and so has its message.</summary>
    public static CalculatorQuestion? Read(Form form, ReferenceData data, LocalDate today)
    {
        form.ClearErrors();
        form.Require(Commodity, Area, Kwh);
        var commodity = form.OneOf<Commodity>(Commodity);
        var area = commodity is { } known ? AreaOf(form, data.Charges.AreasOf(known)) : null;
        var kwh = form.Number(Kwh, NumberStyle.Kwh, 1, RequestRules.MaxKwh);
        var seenOn = form.Day(SeenOn) ?? today;
        if (!form.IsValid)
        {
            return null;
        }

        return new CalculatorQuestion(commodity!.Value, area!, kwh!.Value, seenOn);
    }

    private static string? AreaOf(Form form, IReadOnlyList<string> areas)
    {
        var area = areas.FirstOrDefault(each => each.Equals(form.Text(Area), StringComparison.OrdinalIgnoreCase));
        if (area is null)
        {
            form.Refuse(Area, T("Reasons.OneOf", string.Join(", ", areas)));
        }

        return area;
    }
}
