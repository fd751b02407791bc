using System.Net;
using System.Net.Sockets;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>The setting that names the proxies which may say who the client is.</summary>
internal static class TrustedProxies
{
    private const string Key = "Proxy:Addresses";

    /// <summary>Addresses and networks, separated by commas or as a JSON array.</summary>
    /// <exception cref="BadSettingException">One is neither.</exception>
    public static List<IPNetwork> Read(IConfiguration configuration)
    {
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var values = configuration.GetSection(Key).AsEnumerable().Select(setting => setting.Value ?? "");
        return [.. values.SelectMany(value => value.Split(',', Tidily)).Select(NetworkOf)];
    }

    private static IPNetwork NetworkOf(string text)
    {
        var written = text.Split('/')[0];
        if (IPAddress.TryParse(written, out var address) && IsWrittenInFull(address, written))
        {
            var withLength = text.Contains('/') ? text : $"{text}/{address.GetAddressBytes().Length * 8}";
            if (IPNetwork.TryParse(withLength, out var network))
            {
                return network;
            }
        }

        throw new BadSettingException(Key, text, "an IP address or a network such as 10.0.0.0/8");
    }

    // .NET would read 10.1 as 10.0.0.1.
    private static bool IsWrittenInFull(IPAddress address, string written) =>
        address.AddressFamily != AddressFamily.InterNetwork || address.ToString() == written;
}
