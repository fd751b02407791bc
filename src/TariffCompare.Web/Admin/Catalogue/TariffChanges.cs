using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>What differs between two states of a tariff, in the words of its form.</summary>
internal sealed class TariffChanges(ReferenceData data)
{
    // The form of a listed offer has every field.
    private readonly TariffForm form = new(data, isListed: true);

    public IEnumerable<ChangeRow> Between(Tariff old, Tariff now)
    {
        var sheetDays = old.Sheets.Concat(now.Sheets).Select(sheet => sheet.ValidFrom).Distinct().Order();
        return
        [
            .. InputField.Differences(FigureText.NameOf(now), FieldsOf(old), FieldsOf(now)),
            .. sheetDays.SelectMany(day => SheetChanges(day, old, now)),
        ];
    }

    // A new or removed sheet is set against the one that holds in its place, so that the few changed prices stand out.
    private IEnumerable<ChangeRow> SheetChanges(LocalDate day, Tariff old, Tariff now)
    {
        var subject = T("Log.SheetFrom", FigureText.NameOf(now), Show.Day(day));
        var before = old.SheetFor(day);
        var after = now.SheetFor(day);
        var prices = InputField.Differences(subject, FieldsOf(now, before, day), FieldsOf(now, after, day));
        if (before.ValidFrom == after.ValidFrom)
        {
            return prices;
        }

        var step = T(after.ValidFrom == day ? "Log.Added" : "Log.Deleted");
        return prices.Prepend(new ChangeRow(subject, Old: null, New: step));
    }

    private IEnumerable<InputField> FieldsOf(Tariff tariff) => form.TariffFields(form.Fill(tariff, tariff.Sheets[0]));

    private IEnumerable<InputField> FieldsOf(Tariff tariff, Sheet sheet, LocalDate validFrom) =>
        form.SheetFields(form.Fill(tariff, sheet with { ValidFrom = validFrom }));
}
