using System.Text.Json;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>One option of a list: what the form holds, and what the user reads.</summary>
public sealed record Choice(string Value, string Label)
{
    public static string ValueOf(Enum member) => JsonNamingPolicy.CamelCase.ConvertName(member.ToString());

    public static IReadOnlyList<Choice> AllOf<TEnum>(Func<TEnum, string> label)
        where TEnum : struct, Enum =>
        [.. Enum.GetValues<TEnum>().Select(member => new Choice(ValueOf(member), label(member)))];
}
