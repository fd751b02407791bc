using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Charges;

namespace TariffCompare.Web.Admin.Log;

/// <param name="Field">Null if the row is about the whole subject.</param>
internal sealed record ChangeRow(string Subject, string? Old, string? New, string? Field = null);

/// <summary>The change log in words.</summary>
internal static class ChangeText
{
    public static string Author(Change change) => FindText($"Log.Author.{change.Author}") ?? change.Author;

    public static string Conflict(EditConflictException conflict)
    {
        var stored = conflict.StoredJson is null
            ? (Subject: conflict.Key, Value: T("Log.Deleted"))
            : Describe(conflict.Kind, conflict.Key, conflict.StoredJson, null);
        var who = conflict.LastChange is { } change
            ? $"{Author(change)}, {Show.Time(change.At)}"
            : T("Log.Author.unknown");
        return T("Log.Conflict", stored.Subject, who, stored.Value);
    }

    /// <summary>One row for most figures; for a changed tariff, one for each field that differs.</summary>
    /// <param name="data">Gives the tariffs their names.</param>
    public static IEnumerable<ChangeRow> RowsOf(ChangeItem item, ReferenceData data)
    {
        if (item.Kind is Staff.PasswordResetKind or Staff.PasswordChoiceKind)
        {
            return
            [
                new(
                    item.Key,
                    null,
                    T(item.Kind == Staff.PasswordResetKind ? "Log.PasswordReset" : "Log.PasswordChosen")
                ),
            ];
        }

        if (item.Kind == FigureKind.Tariff.Name && item is { OldJson: { } oldJson, NewJson: { } newJson })
        {
            return TariffChanges.Between(FigureJson.Read<Tariff>(oldJson), FigureJson.Read<Tariff>(newJson));
        }

        (string Subject, string Value)? Read(string? json) =>
            json is null ? null : Describe(item.Kind, item.Key, json, data);
        var (old, now) = (Read(item.OldJson), Read(item.NewJson));
        return [new((now ?? old)?.Subject ?? item.Key, old?.Value, now?.Value ?? T("Log.Deleted"))];
    }

    private static (string Subject, string Value) Describe(string kind, string key, string json, ReferenceData? data) =>
        Figure(kind, json) switch
        {
            IndexValue value => (
                $"{Names.Of(value.Series)}, {Show.Month(value.Month)}",
                $"{Show.Exact(value.Value, 2)} ({Names.Of(value.Basis)})"
            ),
            Charge charge => (
                ChargeGroup.FullNameOf(charge),
                $"{ChargeGroup.RatesOf(charge)}, {ChargeGroup.DatesOf(charge)} ({Names.Of(charge.Basis)})"
            ),
            PublishedPrice price => (
                $"{data?.FindTariff(price.TariffId)?.Name ?? price.TariffId}, {Show.Month(price.Month)}",
                Show.Price(price.WorkPrice)
            ),
            DayTemperature day => (
                $"{T("Log.Temperatures")}, {Show.Day(day.Date)}",
                string.Join("; ", day.Celsius.Select(reading => $"{reading.Key} {Show.Exact(reading.Value)} °C"))
            ),
            Tariff tariff => (tariff.Name, Offers.SheetText.Rule(tariff.Sheets[^1].Pricing)),
            UserRights rights => (
                key,
                T($"Users.Role.{rights.Role}") + (rights.IsDisabled ? $", {T("Users.Disabled")}" : "")
            ),
            _ => (key, json),
        };

    private static object Figure(string kind, string json) =>
        kind == Staff.RightsKind ? FigureJson.Read<UserRights>(json) : FigureKind.Named(kind).Parse(json);
}
