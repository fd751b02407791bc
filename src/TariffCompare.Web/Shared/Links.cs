using System.Diagnostics.CodeAnalysis;

namespace TariffCompare.Web.Shared;

internal static class Links
{
    /// <summary>E-Control's calculator, which has every offer at today's price.</summary>
    public const string Regulator = "https://www.e-control.at/tarifkalkulator";

    /// <summary>Addresses come from other people's files, and only these may become a link.</summary>
    public static bool IsWebAddress([NotNullWhen(true)] string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "https" or "http";
}
