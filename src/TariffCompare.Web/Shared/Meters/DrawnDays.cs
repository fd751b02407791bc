using TariffCompare.Engine.Hours;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>
/// The average days of the file that a visitor took last, for as long as their page is open. They show when someone is
/// at home, and so stay out of links.
/// </summary>
internal sealed class DrawnDays
{
    private string? figures;
    private AverageDays? byHour;

    public void Remember(TakenHours hours)
    {
        figures = OwnHours.Write(hours.Months);
        byHour = hours.ByHour;
    }

    /// <summary>Null unless the form holds the figures of that same file.</summary>
    public AverageDays? For(Form form) => form[OwnHours.Field] == figures ? byHour : null;
}
