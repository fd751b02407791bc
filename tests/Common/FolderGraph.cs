using System.Text.RegularExpressions;
using Mono.Cecil;

namespace TariffCompare.Tests;

/// <summary>One folder's use of another, each named as in its namespace. The project's root has no name.</summary>
internal readonly record struct FolderUse(string User, string Used);

/// <summary>
/// Which folders of a project use which. It reads the compiled project, so that a reference counts with or without a
/// using directive, and in a Razor component too.
/// </summary>
internal static class FolderGraph
{
    /// <summary>
    /// The uses among folders side by side. A folder answers for all that is below it, and a parent's own files count
    /// as one more folder beside its subfolders.
    /// </summary>
    /// <param name="depth">How many levels of folders to tell apart.</param>
    public static HashSet<FolderUse> UsesIn(System.Reflection.Assembly project, int depth = int.MaxValue)
    {
        using var module = ModuleDefinition.ReadModule(project.Location);
        var typeName = new Regex($@"(?<![\w.]){Regex.Escape(project.GetName().Name!)}\.((?<folder>\w+)\.)*");

        IEnumerable<string[]> PathsIn(string name) =>
            typeName
                .Matches(name)
                .Select(match => match.Groups["folder"].Captures.Take(depth).Select(part => part.Value).ToArray());

        var uses =
            from type in module.GetTypes()
            from user in PathsIn(type.FullName).Take(1)
            from used in NamesUsedBy(type).SelectMany(PathsIn)
            where !user.SequenceEqual(used)
            select WhereTheyPart(user, used);
        return [.. uses];
    }

    /// <summary>The uses that lie on a circle, or lead from one circle to another.</summary>
    public static HashSet<FolderUse> Circles(IEnumerable<FolderUse> uses)
    {
        var left = uses.ToHashSet();
        bool IsLooseEnd(FolderUse use) =>
            !left.Any(other => other.User == use.Used) || !left.Any(other => other.Used == use.User);

        while (left.Where(IsLooseEnd).ToList() is { Count: > 0 } looseEnds)
        {
            left.ExceptWith(looseEnds);
        }

        return left;
    }

    private static FolderUse WhereTheyPart(string[] user, string[] used)
    {
        var shared = user.AsSpan().CommonPrefixLength(used);
        string NameOf(string[] path) =>
            path.Length == shared && shared > 0
                ? $"{string.Join('.', path)}.*"
                : string.Join('.', path.Take(shared + 1));

        return new FolderUse(NameOf(user), NameOf(used));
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
}
