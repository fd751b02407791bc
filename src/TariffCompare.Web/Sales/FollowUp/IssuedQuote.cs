using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;

namespace TariffCompare.Web.Sales.FollowUp;

/// <summary>An issued quote as its page shows it.</summary>
/// <param name="versions">All under its number, itself included.</param>
internal sealed class IssuedQuote(Quote quote, List<Quote> versions)
{
    public Quote Quote => quote;

    public FrozenQuote Frozen { get; } = quote.Content.ReadFrozen();

    public string DeskNote { get; } = quote.Content.ReadInputs().Note;

    /// <summary>Of all versions, newest first.</summary>
    public IEnumerable<(long QuoteId, QuoteNote Note)> Notes =>
        versions
            .SelectMany(version => version.Notes.Select(note => (QuoteId: version.Id, Note: note)))
            .OrderByDescending(noted => noted.Note.Id);

    public EarlierVersion? Earlier { get; } = EarlierVersion.Of(quote, versions);

    public IEnumerable<Quote> OtherVersions => versions.Where(version => version.Id != quote.Id);

    public bool IsNewest =>
        !versions.Exists(version => version.Version > quote.Version && version.Status != QuoteStatus.Draft);
}
