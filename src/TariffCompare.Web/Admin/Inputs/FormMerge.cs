using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Inputs;

internal static class FormMerge
{
    /// <summary>
    /// Brings another admin's changes into the fields that this one left alone, so that saving again keeps them.
    /// </summary>
    /// <param name="before">The form as it was filled.</param>
    /// <param name="now">The form as it would be filled now.</param>
    public static void TakeOver(this Form form, Form before, Form now)
    {
        var fields = before.Texts.Keys.Union(now.Texts.Keys);
        foreach (var field in fields.Where(field => form[field] == before[field]))
        {
            form[field] = now[field];
        }
    }
}
