using System.Text.Json.Nodes;
using NodaTime.Text;
using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Charges;

namespace TariffCompare.Web.Admin.Log;

internal sealed record ChangeRow(string Subject, string? Old, string? New);

/// <summary>The change log in words.</summary>
internal static class ChangeText
{
    public static string Author(Change change) => FindText($"Log.Author.{change.Author}") ?? change.Author;

    public static string Conflict(EditConflictException conflict)
    {
        var stored = conflict.StoredJson is null ? (Subject: conflict.Key, Value: T("Log.Deleted")) : Describe(conflict.Kind, conflict.Key, conflict.StoredJson);
        var who = conflict.LastChange is { } change ? $"{Author(change)}, {Show.Time(change.At)}" : T("Log.Author.unknown");
        return T("Log.Conflict", stored.Subject, who, stored.Value);
    }

    /// <summary>One row for most figures; for a changed tariff, one for each field that differs.</summary>
    public static IEnumerable<ChangeRow> RowsOf(ChangeItem item)
    {
        if (item.Kind == Staff.PasswordResetKind)
        {
            return [new(item.Key, null, T("Log.PasswordReset"))];
        }

        (string Subject, string Value)? Read(string? json) => json is null ? null : Describe(item.Kind, item.Key, json);
        var (old, now) = (Read(item.OldJson), Read(item.NewJson));
        var subject = (now ?? old)?.Subject ?? item.Key;
        if (item.Kind != FigureKind.Tariff.Name || item is not { OldJson: { } oldJson, NewJson: { } newJson })
        {
            return [new(subject, old?.Value, now?.Value)];
        }

        var (before, after) = (Leaves(JsonNode.Parse(oldJson), subject).ToDictionary(), Leaves(JsonNode.Parse(newJson), subject).ToDictionary());
        return before.Keys.Union(after.Keys).Select(field => new ChangeRow(field, before.GetValueOrDefault(field), after.GetValueOrDefault(field))).Where(row => row.Old != row.New);
    }

    private static (string Subject, string Value) Describe(string kind, string key, string json) => Figure(kind, json) switch
    {
        IndexValue value => ($"{Names.Of(value.Series)}, {Show.Month(value.Month)}", $"{Show.Exact(value.Value, 2)} ({Names.Of(value.Basis)})"),
        Charge charge => ($"{ChargeGroup.Of(charge).Name}, {ChargeGroup.NameOf(charge)}", $"{ChargeGroup.RatesOf(charge)}, {ChargeGroup.DatesOf(charge)} ({Names.Of(charge.Basis)})"),
        PublishedPrice price => ($"{price.TariffId}, {Show.Month(price.Month)}", Show.Price(price.WorkPrice)),
        DayTemperature day => ($"{T("Log.Temperatures")}, {Show.Day(day.Date)}", string.Join("; ", day.Celsius.Select(reading => $"{reading.Key} {Show.Exact(reading.Value)} °C"))),
        Tariff tariff => (tariff.Name, Offers.SheetText.Rule(tariff.Sheets[^1].Pricing)),
        UserRights rights => (key, T($"Users.Role.{rights.Role}") + (rights.IsDisabled ? $", {T("Users.Disabled")}" : "")),
        _ => (key, json),
    };

    private static object Figure(string kind, string json) => kind == Staff.RightsKind ? FigureJson.Read<UserRights>(json) : FigureKind.Named(kind).Parse(json);

    private static IEnumerable<KeyValuePair<string, string>> Leaves(JsonNode? node, string name) => node switch
    {
        JsonObject members => members.SelectMany(member => Leaves(member.Value, $"{name} › {FindText($"Fields.{member.Key}") ?? member.Key}")),
        JsonArray items => items.SelectMany((item, index) => Leaves(item, $"{name} {index + 1}")),
        JsonValue value when value.TryGetValue<decimal>(out var number) => [new(name, Show.Exact(number, 0, 10))],
        JsonValue value when value.TryGetValue<bool>(out var flag) => flag ? [new(name, T("Log.Yes"))] : [],
        _ when LocalDatePattern.Iso.Parse($"{node}") is { Success: true } day => [new(name, Show.Day(day.Value))],
        _ when IndexSeries.Find($"{node}") is { } series => [new(name, Names.Of(series))],
        _ => [new(name, FindText($"Catalogue.Kind.{node}") ?? $"{node}")],
    };
}
