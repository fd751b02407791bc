using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.JSInterop;

namespace TariffCompare.Web.Shared.Forms;

/// <summary>A page whose inputs live in its URL, so that reload, back and sharing work.</summary>
public abstract class UrlFormPage : ComponentBase, IDisposable
{
    private string path = "";
    private string? lastChanged;

    protected Form Form { get; private set; } = new();

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    public void Dispose()
    {
        Navigation.LocationChanged -= OnLocationChanged;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Navigation.LocationChanged += OnLocationChanged;

    protected override void OnParametersSet()
    {
        if (path != PathOf(Navigation.Uri))
        {
            Load();
        }
    }

    /// <summary>Fills in what the URL leaves open.</summary>
    protected virtual void SuggestDefaults() { }

    /// <summary>Changes other fields that depend on the one just changed.</summary>
    protected virtual void Follow(string changed) { }

    /// <summary>Reads the form and works out what the page shows.</summary>
    protected abstract void Update();

    /// <summary>For <see cref="FormScope.OnChange"/>.</summary>
    protected void Changed(string name)
    {
        Follow(name);
        Form.ClearErrors();
        Update();

        // Typing in one field is one step of the browser's history, not one for each key.
        _ = KeepInUrlAsync(isNewStep: name != lastChanged);
        lastChanged = name;
    }

    private static string PathOf(string url) => new Uri(url).AbsolutePath;

    private void Load()
    {
        path = PathOf(Navigation.Uri);
        var query = Form.FromUrl(Navigation.Uri);
        var sent = SentForm.In(query);
        Form = sent?.Before ?? query;
        lastChanged = null;
        SuggestDefaults();
        foreach (var (name, text) in sent?.Changes ?? [])
        {
            Form[name] = text;
            Follow(name);
        }

        Form.ClearErrors();
        Update();
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs change)
    {
        if (path == PathOf(change.Location))
        {
            Load();
            StateHasChanged();
        }
    }

    // Not NavigateTo: its echo would arrive after the next key and undo it.
    private async Task KeepInUrlAsync(bool isNewStep)
    {
        try
        {
            await Browser.InvokeVoidAsync("tariffCompare.keepInUrl", Form.LinkTo(path), isNewStep);
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
        {
            // The visitor has left, and the URL with them.
        }
    }
}
