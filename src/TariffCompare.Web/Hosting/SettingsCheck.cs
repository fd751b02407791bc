using System.Globalization;
using TariffCompare.Files.Feeds;
using TariffCompare.Web.Hosting.Guards;
using TariffCompare.Web.Sales.Pdf;
using TariffCompare.Web.Shared.Mail;

namespace TariffCompare.Web.Hosting;

/// <summary>
/// Reads every setting before the start, as most would otherwise fail only on the page that needs them.
/// </summary>
internal static class SettingsCheck
{
    private static readonly Dictionary<string, Type> Sections = new()
    {
        ["Seller"] = typeof(SellerOptions),
        ["Feeds"] = typeof(FeedOptions),
        ["Backups"] = typeof(BackupOptions),
        ["RateLimit"] = typeof(RateLimitOptions),
        [MailSetup.Section] = typeof(MailOptions),
    };

    /// <exception cref="BadSettingException"/>
    public static void Require(IConfiguration configuration)
    {
        TrustedProxies.Read(configuration);
        foreach (var (setting, type) in SettingsIn(configuration))
        {
            if (type is not null && Expected(setting, type) is { } expected)
            {
                throw new BadSettingException(setting.Path, setting.Value, expected);
            }
        }

        if (SellerLogo.From(configuration).Expected is { } image)
        {
            throw new BadSettingException(SellerLogo.Setting, configuration[SellerLogo.Setting], image);
        }

        MailSettingsCheck.Require(configuration);
        foreach (var level in configuration.GetSection("Logging:LogLevel").GetChildren())
        {
            if (level.Value is { Length: > 0 } name && !Enum.TryParse<LogLevel>(name, ignoreCase: true, out _))
            {
                throw new BadSettingException(
                    level.Path,
                    name,
                    $"one of {string.Join(", ", Enum.GetNames<LogLevel>())}"
                );
            }
        }
    }

    /// <summary>Most likely mistyped. They stop nothing, since another release may know them.</summary>
    public static IEnumerable<string> UnknownIn(IConfiguration configuration) =>
        SettingsIn(configuration).Where(found => found.Type is null).Select(found => found.Setting.Path);

    private static IEnumerable<(IConfigurationSection Setting, Type? Type)> SettingsIn(IConfiguration configuration) =>
        Sections.SelectMany(section =>
            configuration
                .GetSection(section.Key)
                .GetChildren()
                .Select(setting => (setting, TypeOf(section.Value, setting.Key)))
        );

    private static Type? TypeOf(Type options, string name) =>
        options
            .GetProperties()
            .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.PropertyType;

    /// <summary>What the setting must be; null if it is.</summary>
    private static string? Expected(IConfigurationSection setting, Type type)
    {
        var value = setting.Value ?? "";
        if (setting.GetChildren().Any())
        {
            return "a single value";
        }

        if (type == typeof(int) || (type == typeof(int?) && value.Length > 0))
        {
            var isDays = Is(setting, nameof(SellerOptions.QuoteValidDays));
            return isDays ? WholeNumber(value, 1, 365) : WholeNumber(value, 0, int.MaxValue);
        }

        if (type == typeof(TimeSpan))
        {
            var least = Is(setting, nameof(FeedOptions.Timeout)) ? TimeSpan.FromMilliseconds(10) : TimeSpan.Zero;
            var isSpan = TimeSpan.TryParse(value, CultureInfo.InvariantCulture, out var span);
            return isSpan && span >= least && span <= TimeSpan.FromHours(1)
                ? null
                : "a time of up to an hour, such as 00:01:30";
        }

        if (type.IsEnum)
        {
            var names = Enum.GetNames(type);
            return names.Contains(value, StringComparer.OrdinalIgnoreCase)
                ? null
                : $"one of {string.Join(", ", names)}";
        }

        if (type == typeof(Uri))
        {
            return Links.IsWebAddress(value) ? null : "an address that begins with http:// or https://";
        }

        return type == typeof(bool) && !bool.TryParse(value, out _) ? "true or false" : null;
    }

    private static bool Is(IConfigurationSection setting, string name) =>
        setting.Key.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string? WholeNumber(string value, int least, int most)
    {
        var fits =
            int.TryParse(value, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most;
        var bounds = most == int.MaxValue ? $"of {least} or more" : $"from {least} to {most}";
        return fits ? null : $"a whole number {bounds}";
    }
}
