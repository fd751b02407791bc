namespace TariffCompare.Web.Hosting.Guards;

/// <summary>Stops the start with one line that names the setting.</summary>
internal sealed class BadSettingException(string key, string? value, string expected)
    : FormatException($"The setting {key} is \"{value?.ReplaceLineEndings(" ")}\", but must be {expected}.");
