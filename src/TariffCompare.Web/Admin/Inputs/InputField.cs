using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Inputs;

/// <summary>One field of a figure's form in words, for where the form is not in sight.</summary>
/// <param name="Label">With the labels of the groups around it.</param>
/// <param name="Text">Empty for a field without a value.</param>
internal sealed record InputField(string Path, string Label, string Text)
{
    public static IEnumerable<InputField> AllOf(GroupInput figure, Form form) =>
        figure.Members.SelectMany(member => Of(member, form, $"{figure.Name}.{member.Name}", member.Label));

    public static IEnumerable<ChangeRow> Differences(
        string subject,
        IEnumerable<InputField> old,
        IEnumerable<InputField> now
    )
    {
        var before = FilledByPath(old);
        var after = FilledByPath(now);
        foreach (var field in after.Values.UnionBy(before.Values, field => field.Path))
        {
            var oldText = before.GetValueOrDefault(field.Path)?.Text;
            var newText = after.GetValueOrDefault(field.Path)?.Text;
            if (oldText != newText)
            {
                yield return new ChangeRow(subject, oldText, newText, field.Label);
            }
        }
    }

    public bool IsWrongIn(Form form) =>
        form.Errors.Keys.Any(wrong => wrong == Path || wrong.StartsWith($"{Path}.", StringComparison.Ordinal));

    private static Dictionary<string, InputField> FilledByPath(IEnumerable<InputField> fields) =>
        fields.Where(field => field.Text.Length > 0).ToDictionary(field => field.Path);

    private static IEnumerable<InputField> Of(Input input, Form form, string path, string label) =>
        input switch
        {
            GroupInput group => group.Members.SelectMany(member =>
                Of(member, form, $"{path}.{member.Name}", $"{label} › {member.Label}")
            ),
            ListInput list => Enumerable
                .Range(0, ListInput.RowsShown(form, path))
                .SelectMany(row => Of(list.Row, form, $"{path}.{row}", $"{label} {row + 1}")),
            _ => [new InputField(path, label, TextOf(input, form, path))],
        };

    private static string TextOf(Input input, Form form, string path) =>
        input switch
        {
            SetInput set => Show.List(
                set.Choices.Where(choice => form.Has($"{path}.{choice.Value}")).Select(choice => choice.Label)
            ),
            _ when !form.Has(path) => "",
            FlagInput => T("Log.Yes"),
            ChoiceInput choice => choice.Choices.FirstOrDefault(option => option.Value == form[path])?.Label
                ?? form[path],
            ValueInput { Unit: { } unit } => $"{form[path]}\u00a0{unit}",
            _ => form[path],
        };
}
