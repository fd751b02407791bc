using System.Text.Json.Nodes;
using NodaTime.Text;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Inputs;

/// <summary>A single field.</summary>
internal abstract class ValueInput(string name) : Input(name)
{
    public virtual string? Unit => null;

    public virtual string? Placeholder => null;

    public sealed override void Fill(Form form, string path, JsonNode? value) =>
        form[path] = value is null ? "" : TextOf(value);

    public sealed override JsonNode? Read(Form form, string path) =>
        ValueOf(Required ? form.Require(path) : form, path);

    protected virtual string TextOf(JsonNode value) => value.ToString();

    protected abstract JsonNode? ValueOf(Form form, string path);
}

internal sealed class TextInput(string name, bool isLong = false) : ValueInput(name)
{
    public bool IsLong => isLong;

    protected override JsonNode? ValueOf(Form form, string path) => form.Text(path);
}

internal sealed class NumberInput(string name, NumberStyle style, string? unit, decimal min, decimal max)
    : ValueInput(name)
{
    public override string? Unit => unit;

    protected override string TextOf(JsonNode value) => Show.Typed((decimal)value);

    protected override JsonNode? ValueOf(Form form, string path) => form.Number(path, style, min, max);
}

internal sealed class WholeInput(string name, int min, int max) : ValueInput(name)
{
    protected override JsonNode? ValueOf(Form form, string path) => form.WholeNumber(path, min, max);
}

internal sealed class FlagInput(string name) : ValueInput(name)
{
    protected override string TextOf(JsonNode value) => (bool)value ? "true" : "";

    protected override JsonNode? ValueOf(Form form, string path) => form.Flag(path);
}

internal class ChoiceInput(string name, IReadOnlyList<Choice> choices) : ValueInput(name)
{
    public IReadOnlyList<Choice> Choices => [new("", Required ? T("Admin.Choose") : "–"), .. choices];

    protected override JsonNode? ValueOf(Form form, string path)
    {
        if (Choices.All(choice => choice.Value != form[path]))
        {
            form.Refuse(path, T("Reasons.OneOf", string.Join(", ", choices.Select(choice => choice.Label))));
        }

        return form.Text(path);
    }
}

/// <summary>Yes, no, or not known.</summary>
internal sealed class YesNoInput(string name)
    : ChoiceInput(name, [new Choice("true", T("Log.Yes")), new Choice("false", T("Log.No"))])
{
    protected override JsonNode? ValueOf(Form form, string path) => form.Flag(path);
}

internal sealed class DayInput(string name) : ValueInput(name)
{
    public override string Placeholder => T("Forms.DayPattern");

    protected override string TextOf(JsonNode value) => Show.Typed(LocalDatePattern.Iso.Parse(value.ToString()).Value);

    protected override JsonNode? ValueOf(Form form, string path) =>
        form.Day(path) is { } day ? LocalDatePattern.Iso.Format(day) : null;
}

internal sealed class MonthInput(string name) : ValueInput(name)
{
    public override string Placeholder => T("Forms.MonthPattern");

    protected override string TextOf(JsonNode value) => Show.Typed(YearMonthPattern.Iso.Parse(value.ToString()).Value);

    protected override JsonNode? ValueOf(Form form, string path) =>
        IndexValues.RoundForm.MonthOf(form, path) is { } month ? YearMonthPattern.Iso.Format(month) : null;
}
