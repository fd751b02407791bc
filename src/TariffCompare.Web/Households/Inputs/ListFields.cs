namespace TariffCompare.Web.Households.Inputs;

/// <summary>The fields that say which offers the list shows. They never change the verdict.</summary>
internal static class ListFields
{
    public const string Guaranteed = "guaranteed";
    public const string Green = "green";
    public const string Kind = "kind";
    public const string Supplier = "supplier";

    /// <summary>How many products the list shows.</summary>
    public const string Shown = "show";

    public static IReadOnlyList<string> Filters { get; } = [Guaranteed, Green, Kind, Supplier];
}
