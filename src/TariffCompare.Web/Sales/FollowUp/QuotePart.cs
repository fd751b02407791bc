using Microsoft.AspNetCore.Components;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.FollowUp;

/// <summary>A part of a quote's page that changes the quote, and says beside its button what came of it.</summary>
public abstract class QuotePart : StaffPage
{
    /// <summary>Reads the page's quote again.</summary>
    [Parameter, EditorRequired]
    public EventCallback OnChanged { get; set; }

    [CascadingParameter]
    private protected IssuedQuote Issued { get; set; } = null!;

    private protected Quote Quote => Issued.Quote;

    private protected Task<bool> DoAsync(Func<Actor, long, Task> write, QuoteStep step) =>
        DoAsync(write, T($"Quotes.Step.{step}"));

    private protected Task<bool> DoAsync(Func<Actor, long, Task> write, string success) =>
        TryAsync(async actor =>
        {
            await write(actor, Quote.Id);
            await OnChanged.InvokeAsync();
            return success;
        });
}
