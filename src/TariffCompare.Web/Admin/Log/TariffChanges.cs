using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.Inputs;

namespace TariffCompare.Web.Admin.Log;

/// <summary>What differs between two states of a tariff, in the words of its form.</summary>
internal static class TariffChanges
{
    public static IEnumerable<ChangeRow> Between(Tariff old, Tariff now)
    {
        var sheetDays = old.Sheets.Concat(now.Sheets).Select(sheet => sheet.ValidFrom).Distinct().Order();
        return
        [
            .. Differences(now.Name, FieldsOf(old), FieldsOf(now)),
            .. sheetDays.SelectMany(day => SheetChanges(day, old, now)),
        ];
    }

    // A new or removed sheet is set against the one that holds in its place, so that the few changed prices stand out.
    private static IEnumerable<ChangeRow> SheetChanges(LocalDate day, Tariff old, Tariff now)
    {
        var subject = T("Log.SheetFrom", now.Name, Show.Day(day));
        var before = old.SheetFor(day);
        var after = now.SheetFor(day);
        var prices = Differences(subject, FieldsOf(now, before, day), FieldsOf(now, after, day));
        if (before.ValidFrom == after.ValidFrom)
        {
            return prices;
        }

        var step = T(after.ValidFrom == day ? "Log.Added" : "Log.Deleted");
        return prices.Prepend(new ChangeRow(subject, Old: null, New: step));
    }

    private static IEnumerable<InputField> FieldsOf(Tariff tariff) =>
        TariffForm.TariffFields(TariffForm.Fill(tariff, tariff.Sheets[0]));

    private static IEnumerable<InputField> FieldsOf(Tariff tariff, Sheet sheet, LocalDate validFrom) =>
        TariffForm.SheetFields(TariffForm.Fill(tariff, sheet with { ValidFrom = validFrom }));

    private static IEnumerable<ChangeRow> Differences(
        string subject,
        IEnumerable<InputField> old,
        IEnumerable<InputField> now
    )
    {
        var before = FilledByPath(old);
        var after = FilledByPath(now);
        foreach (var field in after.Values.UnionBy(before.Values, field => field.Path))
        {
            var oldText = before.GetValueOrDefault(field.Path)?.Text;
            var newText = after.GetValueOrDefault(field.Path)?.Text;
            if (oldText != newText)
            {
                yield return new ChangeRow(subject, oldText, newText, field.Label);
            }
        }
    }

    private static Dictionary<string, InputField> FilledByPath(IEnumerable<InputField> fields) =>
        fields.Where(field => field.Text.Length > 0).ToDictionary(field => field.Path);
}
