using System.Text.RegularExpressions;
using Mono.Cecil;

namespace TariffCompare.Engine.Tests.Structure;

/// <summary>Reads the compiled engine, so that a reference counts with or without a using directive.</summary>
public partial class FolderTests
{
    [Fact]
    public void The_folders_form_no_circle()
    {
        using var engine = ModuleDefinition.ReadModule(typeof(Comparison).Assembly.Location);
        var uses = engine
            .GetTypes()
            .SelectMany(type => FoldersIn(type.FullName).Take(1), (type, user) => (type, user))
            .SelectMany(
                each => NamesUsedBy(each.type).SelectMany(FoldersIn),
                (each, used) => (User: each.user, Used: used)
            )
            .Where(use => use.User != use.Used)
            .ToHashSet();
        uses.Should().Contain([("Comparing", "Billing"), ("Tariffs", "Market"), ("Market", "")]);

        // Dropping each use of a folder that itself uses nothing leaves only what leads into a circle.
        while (uses.FirstOrDefault(use => !uses.Any(other => other.User == use.Used)) is { User: not null } leaf)
        {
            uses.Remove(leaf);
        }

        uses.Should().BeEmpty();
    }

    private static IEnumerable<string> NamesUsedBy(TypeDefinition type) =>
        [
            type.BaseType?.FullName ?? "",
            .. type.Interfaces.Select(implemented => implemented.InterfaceType.FullName),
            .. type.Fields.Select(field => field.FullName),
            .. type.Methods.Select(method => method.FullName),
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .Select(instruction => instruction.Operand)
                .OfType<MemberReference>()
                .Select(member => member.FullName),
        ];

    // The project's root is the folder without a name, and a subfolder belongs to its parent.
    private static IEnumerable<string> FoldersIn(string name) =>
        EngineType().Matches(name).Select(match => match.Groups["folder"].Value);

    [GeneratedRegex(@"TariffCompare\.Engine\.((?<folder>\w+)\.)?")]
    private static partial Regex EngineType();
}
