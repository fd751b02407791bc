using System.Collections.Frozen;
using System.Text.Json;

namespace TariffCompare.Files;

/// <summary>An enum's members as files and the API spell them, such as <c>last-seen</c>.</summary>
internal static class Keywords
{
    public static string Of<T>(T member)
        where T : struct, Enum => Spelled<T>.ByMember[member];

    public static string Of(Enum member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    // Spelled once, since a customer list can ask millions of times.
    private static class Spelled<T>
        where T : struct, Enum
    {
        public static readonly FrozenDictionary<T, string> ByMember = Enum.GetValues<T>()
            .ToFrozenDictionary(member => member, member => Of((Enum)member));
    }
}
