using TariffCompare.Files.Typing;

namespace TariffCompare.Web.Shared.Forms;

internal static class BillDates
{
    /// <summary>The end of a period: "until 12/2025" means the whole of December.</summary>
    public static LocalDate? LastDay(this Form form, string name) =>
        form.Text(name) is { } text && TypedDate.ReadDay(text) is null && TypedDate.ReadMonth(text) is { } month
            ? month.ToDateInterval().End
            : form.Day(name);
}
