using System.Text.Json;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Admin.OwnSeries;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Log;

/// <param name="Items">Those that only renew a date come last.</param>
/// <param name="Summary">How many were changed, added and so on.</param>
internal sealed record LogEntry(Change Change, IReadOnlyList<ChangeItem> Items, string Summary);

/// <summary>The change log in words.</summary>
/// <param name="data">Gives tariffs and series their names.</param>
internal sealed class ChangeText(ReferenceData data)
{
    private readonly JsonSerializerOptions knowingSeries = FigureJson.Knowing(data.Market);
    private readonly TariffChanges tariffChanges = new(data);

    private enum Step
    {
        Changed,
        Added,
        Deleted,
        Retired,
        Confirmed,
    }

    public LogEntry EntryOf(Change change)
    {
        var bySteps = change.Items.GroupBy(StepOf).OrderBy(items => items.Key).ToList();
        var counts = bySteps.Select(items => T($"Log.Count.{items.Key}", Show.Number(items.Count())));
        return new LogEntry(change, [.. bySteps.SelectMany(items => items)], string.Join(", ", counts));
    }

    /// <summary>One row for most figures; for a changed tariff or series, one for each field that differs.</summary>
    public IEnumerable<ChangeRow> RowsOf(ChangeItem item)
    {
        if (item.Kind is Staff.PasswordResetKind or Staff.PasswordChoiceKind)
        {
            var step = T(item.Kind == Staff.PasswordResetKind ? "Log.PasswordReset" : "Log.PasswordChosen");
            return [new ChangeRow(item.Key, Old: null, New: step)];
        }

        if (FieldRowsOf(item).ToList() is [_, ..] fieldRows)
        {
            return fieldRows;
        }

        var old = Describe(item.OldJson);
        var now = Describe(item.NewJson);
        var subject = now?.Subject ?? old?.Subject ?? item.Key;
        return [new ChangeRow(subject, old?.Value, now?.Value ?? T("Log.Deleted"))];

        (string Subject, string Value)? Describe(string? json) =>
            json is null ? null : FigureText.Describe(item.Kind, item.Key, json, data, knowingSeries);
    }

    private static IEnumerable<InputField> FieldsOf(AddedSeries series) =>
        InputField.AllOf(SeriesForm.Inputs, SeriesForm.Fill(series));

    private IEnumerable<ChangeRow> FieldRowsOf(ChangeItem item)
    {
        if (Both(item, FigureKind.Tariff) is var (oldTariff, newTariff))
        {
            return tariffChanges.Between(oldTariff, newTariff);
        }

        return Both(item, FigureKind.Series) is var (oldSeries, newSeries)
            ? InputField.Differences(newSeries.Name, FieldsOf(oldSeries), FieldsOf(newSeries))
            : [];
    }

    private Step StepOf(ChangeItem item)
    {
        if (item.OldJson is null || item.NewJson is null)
        {
            return item.OldJson is null ? Step.Added : Step.Deleted;
        }

        if (Both(item, FigureKind.Tariff) is not var (old, now))
        {
            return Step.Changed;
        }

        if (FigureJson.Write(old.Sheets) != FigureJson.Write(now.Sheets))
        {
            return Step.Changed;
        }

        if (old.RetiredOn is null && now.RetiredOn is not null)
        {
            return Step.Retired;
        }

        return now.ConfirmedOn > old.ConfirmedOn ? Step.Confirmed : Step.Changed;
    }

    /// <summary>Null unless the item changes a stored figure of that kind.</summary>
    private (T Old, T New)? Both<T>(ChangeItem item, FigureKind<T> kind)
        where T : class =>
        item.Kind == kind.Name && item is { OldJson: { } old, NewJson: { } now }
            ? (FigureJson.Read<T>(old, knowingSeries), FigureJson.Read<T>(now, knowingSeries))
            : null;
}
