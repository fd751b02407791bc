using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Files.Catalogue;

/// <summary>Turns a list's row into a tariff, and back.</summary>
internal static class ListedTariffs
{
    /// <summary>The first column that the row needs for its kind and lacks; null if it is complete.</summary>
    public static ListColumn? MissingIn(ListRow row)
    {
        ListColumn[] prices = row switch
        {
            { Kind: OfferKind.HourlySpot } => [ListColumns.Markup],
            { Kind: OfferKind.MonthlyIndex, Formula: not null } =>
            [
                ListColumns.Series,
                ListColumns.LagMonths,
                ListColumns.Markup,
            ],
            _ => [ListColumns.WorkPrice],
        };
        return ListColumns.Required.Concat(prices).FirstOrDefault(column => column.ValueIn(row) is null);
    }

    /// <param name="row">Complete, and with an id.</param>
    public static Tariff New(ListRow row)
    {
        var sheet = new Sheet
        {
            ValidFrom = row.SeenOn!.Value,
            Pricing = PricingOf(row),
            BaseFee = BaseFeeOf(row),
        };
        var tariff = new Tariff
        {
            Id = row.Id!,
            Name = row.Product!,
            Commodity = row.Commodity!.Value,
            Supplier = new Contact { Name = row.Supplier! },
            ConfirmedOn = sheet.ValidFrom,
            Sheets = [sheet],
        };
        return Updated(tariff, row, asNewSheet: false);
    }

    /// <summary>What the list's columns cannot hold, such as a phone number or a note on the sheet, stays.</summary>
    /// <param name="asNewSheet">False corrects the newest sheet.</param>
    public static Tariff Updated(Tariff tariff, ListRow row, bool asNewSheet)
    {
        var seenOn = row.SeenOn!.Value;
        var sheet = SheetOf(row, tariff.Sheets[^1]);
        return tariff with
        {
            Name = row.Product!,
            Supplier = tariff.Supplier with { Name = row.Supplier!, Website = row.Url },
            ConfirmedOn = seenOn,
            Listing = new Listing
            {
                Source = row.Source,
                Note = row.Note,
                IsGreen = row.IsGreen,
            },
            Sheets = asNewSheet
                ? [.. tariff.Sheets, sheet with { ValidFrom = seenOn }]
                : [.. tariff.Sheets.SkipLast(1), sheet],
        };
    }

    /// <summary>The listed offers among the tariffs, each as last seen, in order of id.</summary>
    public static IEnumerable<ListRow> RowsOf(IEnumerable<Tariff> tariffs) =>
        tariffs
            .Where(tariff => tariff.Listing is not null)
            .OrderBy(tariff => tariff.Id, StringComparer.Ordinal)
            .Select(RowOf);

    public static ListRow RowOf(Tariff tariff)
    {
        var sheet = tariff.Sheets[^1];
        var baseFee = sheet.BaseFee.PerYear(directDebit: false, eInvoice: false);
        var onlineDiscount = baseFee - sheet.BaseFee.PerYear(directDebit: true, eInvoice: true);
        var row = new ListRow
        {
            Id = tariff.Id,
            Commodity = tariff.Commodity,
            Supplier = tariff.Supplier.Name,
            Product = tariff.Name,
            Kind = sheet.Kind,
            BaseFee = baseFee,
            OnlineDiscount = onlineDiscount == 0 ? null : onlineDiscount,
            BonusEuros = sheet.Bonus?.Euros,
            BonusPercent = sheet.Bonus?.Percent,
            BonusCtPerKwh = sheet.Bonus?.CtPerKwh,
            FreeDays = sheet.Bonus?.FreeDays,
            BonusUntil = sheet.Bonus?.Until,
            TermMonths = sheet.Terms.IsTermUnknown ? null : sheet.Terms.MinimumTermMonths,
            MinKwh = sheet.Eligibility.MinKwh,
            MaxKwh = sheet.Eligibility.MaxKwh,
            IsGreen = tariff.Listing?.IsGreen,
            Url = tariff.Supplier.Website,
            SeenOn = tariff.ConfirmedOn,
            Source = tariff.Listing?.Source,
            Note = tariff.Listing?.Note,
        };
        return WithPricing(row.WithAreas(sheet.Eligibility.Areas), sheet.Pricing);
    }

    private static Sheet SheetOf(ListRow row, Sheet before) =>
        before with
        {
            Pricing = PricingOf(row),
            BaseFee = BaseFeeOf(row),
            Bonus = BonusOf(row),
            Eligibility = before.Eligibility with { Areas = row.AreaList(), MinKwh = row.MinKwh, MaxKwh = row.MaxKwh },
            Terms = before.Terms with
            {
                MinimumTermMonths = row.TermMonths ?? 0,
                IsTermUnknown = row.TermMonths is null,
            },
        };

    private static PricingStrategy PricingOf(ListRow row) =>
        row switch
        {
            { Kind: OfferKind.HourlySpot } => new HourlySpot
            {
                Series = row.Series ?? IndexSeries.EpexAtBase,
                Factor = row.Factor ?? 1,
                Markup = row.Markup!.Value,
                IsImplied = row.Formula == FormulaSource.Implied,
            },
            { Kind: OfferKind.MonthlyIndex, Formula: not null } => new IndexFloater
            {
                Series = row.Series!,
                LagMonths = row.LagMonths!.Value,
                Factor = row.Factor ?? 1,
                Markup = row.Markup!.Value,
                IsImplied = row.Formula == FormulaSource.Implied,
                SeenPrice = row.WorkPrice,
            },
            _ => new HeldPrice
            {
                WorkPrice = row.WorkPrice!.Value,
                ListedAs = row.Kind!.Value,
                GuaranteeMonths = row.GuaranteeMonths,
            },
        };

    private static ListRow WithPricing(ListRow row, PricingStrategy pricing)
    {
        var formula = pricing.HasImpliedFormula ? FormulaSource.Implied : FormulaSource.Stated;
        return pricing switch
        {
            HeldPrice held => row with { WorkPrice = held.WorkPrice, GuaranteeMonths = held.GuaranteeMonths },
            FixedPrice held => row with { WorkPrice = held.WorkPrice, GuaranteeMonths = held.GuaranteeMonths },
            HourlySpot spot => row with
            {
                Series = spot.Series,
                Factor = spot.Factor,
                Markup = spot.Markup,
                Formula = formula,
            },
            IndexFloater floater => row with
            {
                WorkPrice = floater.SeenPrice,
                Series = floater.Series,
                LagMonths = floater.LagMonths,
                Factor = floater.Factor,
                Markup = floater.Markup,
                Formula = formula,
            },
            _ => row,
        };
    }

    private static BaseFee BaseFeeOf(ListRow row) =>
        new()
        {
            Amount = row.BaseFee!.Value - (row.OnlineDiscount ?? 0),
            Per = FeeInterval.Year,
            WithOneOption = row.OnlineDiscount > 0 ? row.BaseFee : null,
        };

    private static SwitchingBonus? BonusOf(ListRow row)
    {
        var bonus = new SwitchingBonus
        {
            Euros = row.BonusEuros,
            Percent = row.BonusPercent,
            CtPerKwh = row.BonusCtPerKwh,
            FreeDays = row.FreeDays,
            Until = row.BonusUntil,
        };
        return bonus == new SwitchingBonus() ? null : bonus;
    }
}
