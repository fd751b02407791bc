using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Shared.Figures;

/// <summary>A stored figure in words, for the change log and for an edit that came too late.</summary>
internal static class FigureText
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

    public static (string Subject, string Value) Describe(string kind, string key, string json, ReferenceData? data) =>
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
            Tariff tariff => (tariff.Name, SheetText.Rule(tariff.Sheets[^1].Pricing)),
            UserRights rights => (
                key,
                T($"Users.Role.{rights.Role}") + (rights.IsDisabled ? $", {T("Users.Disabled")}" : "")
            ),
            _ => (key, json),
        };

    private static object Figure(string kind, string json) =>
        kind == Staff.RightsKind ? FigureJson.Read<UserRights>(json) : FigureKind.Named(kind).Parse(json);
}
