using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.Inputs;

namespace TariffCompare.Web.Admin.Log;

/// <summary>What differs between two states of a tariff, in the words of its form.</summary>
internal static class TariffChanges
{
    public static IEnumerable<ChangeRow> Between(Tariff old, Tariff now) =>
        [
            .. Differences(
                now.Name,
                TariffForm.TariffFields(TariffForm.Fill(old, old.Sheets[0])),
                TariffForm.TariffFields(TariffForm.Fill(now, now.Sheets[0]))
            ),
            .. old
                .Sheets.Concat(now.Sheets)
                .Select(sheet => sheet.ValidFrom)
                .Distinct()
                .Order()
                .SelectMany(day => From(day, old, now)),
        ];

    // A new or removed sheet is set against the one that holds in its place, so that the few changed prices stand out.
    private static IEnumerable<ChangeRow> From(LocalDate day, Tariff old, Tariff now)
    {
        var (subject, before, after) = (
            T("Log.SheetFrom", now.Name, Show.Day(day)),
            old.SheetFor(day),
            now.SheetFor(day)
        );
        IEnumerable<InputField> Fields(Sheet sheet) =>
            TariffForm.SheetFields(TariffForm.Fill(now, sheet with { ValidFrom = day }));

        var prices = Differences(subject, Fields(before), Fields(after));
        return before.ValidFrom == after.ValidFrom
            ? prices
            : prices.Prepend(new(subject, null, T(after.ValidFrom == day ? "Log.Added" : "Log.Deleted")));
    }

    private static IEnumerable<ChangeRow> Differences(
        string subject,
        IEnumerable<InputField> old,
        IEnumerable<InputField> now
    )
    {
        static Dictionary<string, InputField> Filled(IEnumerable<InputField> fields) =>
            fields.Where(field => field.Text.Length > 0).ToDictionary(field => field.Path);
        var (before, after) = (Filled(old), Filled(now));
        return after
            .Values.UnionBy(before.Values, field => field.Path)
            .Select(field => new ChangeRow(
                subject,
                before.GetValueOrDefault(field.Path)?.Text,
                after.GetValueOrDefault(field.Path)?.Text,
                field.Label
            ))
            .Where(row => row.Old != row.New);
    }
}
