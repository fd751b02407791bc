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
    public void Every_text_is_used() =>
        German
            .Keys.Where(key =>
                !Uses.Any(use =>
                    use.Groups["open"].Success
                        ? key.StartsWith(use.Groups["key"].Value, StringComparison.Ordinal)
                        : key == use.Groups["key"].Value
                )
            )
            .Should()
            .BeEmpty();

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

    // A whole key in quotes, or its start where the rest is interpolated. After = it is a component's parameter instead.
    [GeneratedRegex("""(?<!=)"(?<key>(?<area>[A-Z]\w+)\.[\w.-]*)(?:"|(?<open>\{))""")]
    private static partial Regex Key();
}
