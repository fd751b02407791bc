using System.Text.Json;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Catalogue;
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
            : Describe(conflict.Kind, conflict.Key, conflict.StoredJson);
        var who = conflict.LastChange is { } change
            ? $"{Author(change)}, {Show.Time(change.At)}"
            : T("Log.Author.unknown");
        return T("Log.Conflict", stored.Subject, who, stored.Value);
    }

    /// <summary>Listed offers have names such as "Gas Fix", which say little without their supplier.</summary>
    public static string NameOf(Tariff tariff) =>
        tariff.Listing is null ? tariff.Name : $"{tariff.Supplier.Name}, {tariff.Name}";

    /// <summary>
    /// Without <paramref name="data"/> and <paramref name="options"/>, ids stand in for other figures' names.
    /// </summary>
    public static (string Subject, string Value) Describe(
        string kind,
        string key,
        string json,
        ReferenceData? data = null,
        JsonSerializerOptions? options = null
    ) =>
        Figure(kind, json, options) switch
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
                $"{NameOf(price.TariffId, data)}, {Show.Month(price.Month)}",
                Show.Price(price.WorkPrice)
            ),
            DayTemperature day => (
                $"{T("Log.Temperatures")}, {Show.Day(day.Date)}",
                string.Join("; ", day.Celsius.Select(reading => $"{reading.Key} {Show.Exact(reading.Value)} °C"))
            ),
            Tariff tariff => (NameOf(tariff), PricesOf(tariff.Sheets[^1])),
            AddedSeries series => (
                series.Name,
                T("Log.Series", Names.Of(series.Commodity), Names.Of(series.Unit), Names.Of(series.Lead))
            ),
            OfferLink link => ($"{link.Supplier}, {link.Product}", T("Log.Link", NameOf(link.TariffId, data))),
            UserRights rights => (
                key,
                T($"Users.Role.{rights.Role}") + (rights.IsDisabled ? $", {T("Users.Disabled")}" : "")
            ),
            _ => (key, json),
        };

    private static string NameOf(string tariffId, ReferenceData? data) =>
        data?.FindTariff(tariffId) is { } tariff ? NameOf(tariff) : tariffId;

    private static string PricesOf(Sheet sheet) =>
        T(
            "Log.Prices",
            SheetText.Rule(sheet.Pricing),
            Show.Euros(sheet.BaseFee.Amount),
            T($"Common.Per.{sheet.BaseFee.Per}")
        );

    private static object Figure(string kind, string json, JsonSerializerOptions? options) =>
        kind == Staff.RightsKind ? FigureJson.Read<UserRights>(json) : FigureKind.Named(kind).Parse(json, options);
}
