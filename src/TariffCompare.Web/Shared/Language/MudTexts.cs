using Microsoft.Extensions.Localization;
using MudBlazor;

namespace TariffCompare.Web.Shared.Language;

/// <summary>Gives MudBlazor's own labels from our resources.</summary>
internal sealed class MudTexts : MudLocalizer
{
    public override LocalizedString this[string key] =>
        FindText($"Mud.{key}") is { } text
            ? new LocalizedString(key, text)
            : new LocalizedString(key, key, resourceNotFound: true);
}
