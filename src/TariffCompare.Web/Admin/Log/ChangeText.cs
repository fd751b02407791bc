using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Log;

/// <param name="Field">Null if the row is about the whole subject.</param>
internal sealed record ChangeRow(string Subject, string? Old, string? New, string? Field = null);

/// <summary>The change log in words.</summary>
internal static class ChangeText
{
    /// <summary>One row for most figures; for a changed tariff, one for each field that differs.</summary>
    /// <param name="data">Gives the tariffs their names.</param>
    public static IEnumerable<ChangeRow> RowsOf(ChangeItem item, ReferenceData data)
    {
        if (item.Kind is Staff.PasswordResetKind or Staff.PasswordChoiceKind)
        {
            var step = T(item.Kind == Staff.PasswordResetKind ? "Log.PasswordReset" : "Log.PasswordChosen");
            return [new ChangeRow(item.Key, Old: null, New: step)];
        }

        if (item.Kind == FigureKind.Tariff.Name && item is { OldJson: { } oldJson, NewJson: { } newJson })
        {
            return TariffChanges.Between(FigureJson.Read<Tariff>(oldJson), FigureJson.Read<Tariff>(newJson));
        }

        var old = Describe(item.OldJson);
        var now = Describe(item.NewJson);
        var subject = now?.Subject ?? old?.Subject ?? item.Key;
        return [new ChangeRow(subject, old?.Value, now?.Value ?? T("Log.Deleted"))];

        (string Subject, string Value)? Describe(string? json) =>
            json is null ? null : FigureText.Describe(item.Kind, item.Key, json, data);
    }
}
