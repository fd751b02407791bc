using System.Text.Json.Nodes;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Inputs;

/// <summary>
/// Describes one property of a figure's JSON. One such description fills a form, draws it and reads it back,
/// so the three cannot drift apart. A field's name in the form is its path, such as <c>discount.tiers.0.percent</c>.
/// </summary>
public abstract class Input(string name)
{
    public string Name => name;

    /// <summary>Inside an optional group this counts only once something of the group is typed.</summary>
    public bool Required { get; init; }

    public string Label => T($"Fields.{LabelKey ?? name}");

    public string? Help => FindText($"Fields.{LabelKey ?? name}.Help");

    /// <summary>For a property whose name alone says too little.</summary>
    public string? LabelKey { get; init; }

    public abstract void Fill(Form form, string path, JsonNode? value);

    /// <summary>Null if nothing is typed or something is wrong; in that case the field has its message.</summary>
    public abstract JsonNode? Read(Form form, string path);

    protected static bool HasBelow(Form form, string path) =>
        form.Texts.Keys.Any(field => field.StartsWith(path + ".", StringComparison.Ordinal) && form.Has(field));
}

/// <summary>An object.</summary>
internal sealed class GroupInput(string name, params IReadOnlyList<Input> members) : Input(name)
{
    public IReadOnlyList<Input> Members => members;

    /// <param name="path">From this group down.</param>
    public Input Find(string path)
    {
        var names = path.Split('.', 2);
        var member = members.Single(input => input.Name == names[0]);
        return names is [_, var below] ? ((GroupInput)member).Find(below) : member;
    }

    public override void Fill(Form form, string path, JsonNode? value)
    {
        foreach (var member in members)
        {
            member.Fill(form, $"{path}.{member.Name}", value?[member.Name]);
        }
    }

    public override JsonNode? Read(Form form, string path)
    {
        if (!Required && !HasBelow(form, path))
        {
            return null;
        }

        var read = new JsonObject();
        foreach (var member in members)
        {
            if (member.Read(form, $"{path}.{member.Name}") is { } value)
            {
                read[member.Name] = value;
            }
        }

        return read;
    }
}

/// <summary>An array of objects. The form always offers one more row, and an emptied row is dropped.</summary>
internal sealed class ListInput(string name, params IReadOnlyList<Input> members) : Input(name)
{
    private const int MostRows = 20;

    public GroupInput Row { get; } = new(name, members);

    public static int RowsShown(Form form, string path)
    {
        var rowsInUse = 1 + Enumerable.Range(0, MostRows).LastOrDefault(row => HasBelow(form, $"{path}.{row}"), -1);
        return Math.Min(MostRows, rowsInUse + 1);
    }

    public override void Fill(Form form, string path, JsonNode? value)
    {
        foreach (var (row, item) in (value?.AsArray() ?? []).Index())
        {
            Row.Fill(form, $"{path}.{row}", item);
        }
    }

    public override JsonNode? Read(Form form, string path)
    {
        var rows = Enumerable
            .Range(0, RowsShown(form, path))
            .Select(row => Row.Read(form, $"{path}.{row}"))
            .Where(row => row is not null)
            .ToArray();
        if (Required && rows.Length == 0)
        {
            // Read as required, the empty first row marks the fields that it lacks.
            var firstRow = new GroupInput(Name, members) { Required = true };
            return new JsonArray(firstRow.Read(form, $"{path}.0"));
        }

        return new JsonArray(rows);
    }
}

/// <summary>An array of chosen values, as a box to tick for each.</summary>
internal sealed class SetInput(string name, IReadOnlyList<Choice> choices) : Input(name)
{
    public IReadOnlyList<Choice> Choices => choices;

    /// <summary>For a property in which an empty array would mean something other than "not given".</summary>
    public bool IsNullIfEmpty { get; init; }

    public override void Fill(Form form, string path, JsonNode? value)
    {
        foreach (var item in value?.AsArray() ?? [])
        {
            form[$"{path}.{item}"] = "true";
        }
    }

    public override JsonNode? Read(Form form, string path)
    {
        if (Required && !HasBelow(form, path))
        {
            form.Require($"{path}.{choices[0].Value}");
        }

        // In the form's order, so that saving an untouched list is no change.
        var ticked = form
            .Texts.Keys.Where(form.Has)
            .SelectMany(field => choices.Where(choice => field == $"{path}.{choice.Value}"));
        var values = new JsonArray([.. ticked.Select(JsonOf)]);
        return IsNullIfEmpty && values.Count == 0 ? null : values;
    }

    private static JsonNode JsonOf(Choice choice) =>
        int.TryParse(choice.Value, out var number) ? (JsonNode)number : choice.Value;
}
