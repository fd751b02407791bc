using System.Globalization;
using System.Resources;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TariffCompare.Web.Tests.Shared.Language;

/// <summary>Texts are looked up by name, so these tests do what the compiler cannot.</summary>
public partial class TextTests
{
    private const string Project = "src/TariffCompare.Web";

    private static readonly Dictionary<string, string> German = Read(english: false);

    private static readonly string Code = string.Concat(
        Repository.Sources(Project, "*.cs").Concat(Repository.Sources(Project, "*.razor")).Select(File.ReadAllText)
    );

    private static readonly Match[] Uses =
    [
        .. Key()
            .Matches(Code)
            .Where(use => German.Keys.Any(key => key.StartsWith($"{use.Groups["area"]}.", StringComparison.Ordinal))),
    ];

    // The admin's inputs are labelled by their names.
    private static readonly HashSet<string> InputNames =
    [
        .. Repository
            .Sources($"{Project}/Admin", "*.cs")
            .Select(File.ReadAllText)
            .Where(code => code.Contains("Input(", StringComparison.Ordinal))
            .SelectMany(code => InputName().Matches(code))
            .Select(input => input.Groups["name"].Value),
    ];

    private static readonly ResourceManager MudBlazorTexts = new(
        "MudBlazor.Resources.LanguageResource",
        typeof(MudBlazor.MudAlert).Assembly
    );

    [Fact]
    public void Both_languages_have_the_same_texts() => Read(english: true).Keys.Should().BeEquivalentTo(German.Keys);

    [Fact]
    public void Every_key_in_the_code_has_a_text() =>
        Uses.Where(use => !use.Groups["open"].Success)
            .Select(use => use.Groups["key"].Value)
            .Should()
            .NotBeEmpty()
            .And.BeSubsetOf(German.Keys);

    [Fact]
    public void Every_text_is_used() => German.Keys.Where(key => !IsUsed(key)).Should().BeEmpty();

    [Theory]
    [InlineData("Fields.unheardOf")]
    [InlineData("Fields.unheardOf.Help")]
    [InlineData("Mud.MudAlert_UnheardOf")]
    [InlineData("Compare.UnheardOf")]
    public void A_text_that_nothing_names_counts_as_unused(string key) => IsUsed(key).Should().BeFalse();

    private static bool IsUsed(string key) =>
        key.Split('.') switch
        {
            ["Fields", var name] when InputNames.Contains(name) => true,
            ["Fields", var name, "Help"] when InputNames.Contains(name) => true,
            ["Mud", var name] => MudBlazorTexts.GetString(name, CultureInfo.InvariantCulture) is not null,
            _ => Uses.Any(use => Names(use, key)),
        };

    private static bool Names(Match use, string key)
    {
        var written = use.Groups["key"].Value;

        // A start that is no more than the area would count for every text in it.
        var isStartOfKey = use.Groups["open"].Success && written != $"{use.Groups["area"]}.";
        return isStartOfKey ? key.StartsWith(written, StringComparison.Ordinal) : key == written;
    }

    private static Dictionary<string, string> Read(bool english) =>
        Repository
            .Sources(Project, "*.resx")
            .Where(file => file.EndsWith(".en.resx", StringComparison.Ordinal) == english)
            .SelectMany(file =>
                XDocument
                    .Load(file)
                    .Descendants("data")
                    .Select(text =>
                        (Key: $"{Path.GetFileName(file).Split('.')[0]}.{text.Attribute("name")!.Value}", text.Value)
                    )
            )
            .ToDictionary();

    // A whole key in quotes, or its start where the rest is interpolated. After = it is a component's parameter
    // instead.
    [GeneratedRegex("""(?<!=)"(?<key>(?<area>[A-Z]\w+)\.[\w.-]*)(?:"|(?<open>\{))""")]
    private static partial Regex Key();

    // An input's name is the first argument of what makes it.
    [GeneratedRegex("""(?:\(\s*|LabelKey = )"(?<name>\w+)"(?=[,)\s])""")]
    private static partial Regex InputName();
}
