using Microsoft.AspNetCore.Components;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>A labelled input for one name of the surrounding <see cref="FormScope"/>.</summary>
public abstract class FieldBase : ComponentBase
{
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    /// <summary>A field of a household's request needs none, as its name tells its label.</summary>
    [Parameter]
    public string? Label { get; set; }

    [Parameter]
    public string? Help { get; set; }

    [CascadingParameter]
    protected FormScope Scope { get; set; } = null!;

    protected string Id => Scope.IdPrefix + Name;

    protected string ShownLabel => Label ?? T($"Request.Field.{Name}");

    protected string Text => Scope.Form[Name];

    protected string? Error => Scope.Form.Errors.GetValueOrDefault(Name);

    protected string NoteId => $"{Id}-note";

    /// <summary>
    /// A choice's value in the page. Where the browser sends the form, a default that nobody chose is sent as nothing.
    /// </summary>
    protected string ValueInPage(string value, bool isSelected) =>
        Scope.IsSentByBrowser && isSelected && Text.Length == 0 ? "" : value;

    protected Task SetAsync(string? text) => Scope.SetAsync(Name, text);
}
