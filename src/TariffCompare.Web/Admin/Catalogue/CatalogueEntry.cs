using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Catalogue;

public enum TariffStanding
{
    Current,
    LastSeen,
    Retired,
}

/// <summary>A tariff as the admin's lists show it today. Prices are net.</summary>
/// <param name="WorkPrice">That of this month; null if it cannot be priced.</param>
public sealed record CatalogueEntry(Tariff Tariff, Sheet Sheet, TariffStanding Standing, OfferMonth? WorkPrice)
{
    public OfferKind Kind => Sheet.Kind;

    public decimal YearlyFee => Sheet.BaseFee.PerYear(directDebit: true, eInvoice: true);

    public string FullName => FigureText.NameOf(Tariff);

    public string Source =>
        Tariff.Listing switch
        {
            null => T("Catalogue.Sheet"),
            { Source: { } source } => Names.OfSource(source),
            _ => T("Catalogue.SourceUnknown"),
        };

    public static CatalogueEntry Of(Tariff tariff, ReferenceData data, LocalDate today)
    {
        var sheet = tariff.SheetFor(today);
        var price = PricePreview.PriceIn(tariff with { Sheets = [sheet] }, today.ToYearMonth(), data);
        return new CatalogueEntry(tariff, sheet, StandingOf(tariff, data, today), price);
    }

    /// <summary>For a contract from the first of next month, as households ask by default.</summary>
    public static TariffStanding StandingOf(Tariff tariff, ReferenceData data, LocalDate today)
    {
        var start = today.FirstOfNextMonth();
        if (tariff.IsRetiredFor(start))
        {
            return TariffStanding.Retired;
        }

        return data.Catalogue.IsCurrent(tariff, start) ? TariffStanding.Current : TariffStanding.LastSeen;
    }
}
