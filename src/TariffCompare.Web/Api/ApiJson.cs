using System.Text.Json;
using System.Text.Json.Serialization;

namespace TariffCompare.Web.Api;

/// <summary>The API's JSON: strict, so that a misspelt or doubled field is refused and never ignored.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } =
        Configure(new JsonSerializerOptions(JsonSerializerOptions.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNameCaseInsensitive = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase));
        return options;
    }

    /// <summary>What a body holds at a path of JSON names, such as <c>ownContract.baseFeeEurPerYear</c>.</summary>
    /// <exception cref="ArgumentException">The body's class has no such property.</exception>
    public static object? ValueAt(object body, ReadOnlySpan<char> path)
    {
        var dot = path.IndexOf('.');
        var name = dot < 0 ? path : path[..dot];
        foreach (var property in Options.GetTypeInfo(body.GetType()).Properties)
        {
            if (name.SequenceEqual(property.Name))
            {
                var value = property.Get!(body);
                return dot < 0 || value is null ? value : ValueAt(value, path[(dot + 1)..]);
            }
        }

        throw new ArgumentException($"{body.GetType().Name} has no field {name}.", nameof(path));
    }
}
