using TariffCompare.Engine.Exploring;
using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Admin.MarketLists;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>A tariff that an admin is about to save, set against the stored one and against its rivals.</summary>
internal sealed class TariffProposal
{
    // Tighter than for an index, so that a slip in a markup or a first digit is caught too.
    private const decimal LargestUsualStep = 1.5m;
    private const decimal SeenPriceTolerance = 0.01m;

    private readonly ReferenceData data;
    private readonly LocalDate start;

    /// <param name="day">One on which the edited sheet holds.</param>
    public TariffProposal(Tariff? stored, Tariff wanted, LocalDate day, ReferenceData data, LocalDate today)
    {
        this.data = data;
        start = today.FirstOfNextMonth();
        Wanted = wanted;
        Rows = stored is null ? [] : [.. new TariffChanges(data).Between(stored, wanted).Select(ByField)];
        HasChanges = stored is null || Rows.Count > 0;

        var sheet = wanted.SheetFor(day);
        var storedSheet = stored?.SheetFor(day);
        if (!ReferenceEquals(sheet, storedSheet))
        {
            var offer = wanted with { Sheets = [sheet] };
            var before = stored is null ? null : stored with { Sheets = [storedSheet!] };
            var home = new TypicalHome(wanted.Commodity, start, data);
            Effect = EffectOf(offer, before, home);
            Doubts = [.. DoubtsAbout(offer, before, home)];
        }
    }

    public Tariff Wanted { get; }

    public bool HasChanges { get; }

    /// <summary>None for a new tariff.</summary>
    public IReadOnlyList<ChangeRow> Rows { get; }

    /// <summary>What a typical home would pay; null if no price changes.</summary>
    public string? Effect { get; }

    public IReadOnlyList<string> Doubts { get; } = [];

    // The page's heading names the tariff.
    private static ChangeRow ByField(ChangeRow row) => new(row.Field ?? row.Subject, row.Old, row.New);

    private static string EffectOf(Tariff offer, Tariff? before, TypicalHome home)
    {
        if (home.CostOf(offer) is not { } cost)
        {
            return T("Catalogue.CannotBePriced");
        }

        var rivals = home.Current.Where(rival => rival.Tariff.Id != offer.Id).ToList();
        var rank = 1 + rivals.Count(rival => rival.EnergyNet < cost.EnergyNet);
        var amount = Show.Euros(cost.EnergyNet, 0);
        var oldCost = before is null ? null : home.CostOf(before);
        return T(
            "Catalogue.Effect",
            Show.Marked(Show.Price(cost.WorkPrice), cost.Basis),
            Show.Kwh(home.AnnualKwh),
            oldCost is null ? amount : T("Catalogue.InsteadOf", amount, Show.Euros(oldCost.EnergyNet, 0)),
            rank,
            rivals.Count + 1
        );
    }

    private static decimal YearlyFee(Tariff tariff) =>
        tariff.Sheets[0].BaseFee.PerYear(directDebit: true, eInvoice: true);

    private IEnumerable<string> DoubtsAbout(Tariff offer, Tariff? before, TypicalHome home)
    {
        var market = new PriceDoubts(offer.Commodity, start, data);
        var againstRivals = market.About(offer, before: null).Select(ImportWords.Reason).ToList();
        if (againstRivals.Count == 0 && market.WouldBecomeCheapest(offer))
        {
            againstRivals.Add(ImportWords.Reason(new Wait(WaitReason.WouldBeCheapest)));
        }

        var oldPrice = before is null ? null : home.CostOf(before)?.WorkPrice;
        var newPrice = home.CostOf(offer)?.WorkPrice;
        var oldFee = before is null ? 0 : YearlyFee(before);
        string?[] againstItself =
        [
            newPrice > oldPrice * LargestUsualStep || newPrice * LargestUsualStep < oldPrice
                ? T("Catalogue.FarFromPrice", Show.Price(oldPrice!.Value))
                : null,
            oldFee > 0 && Slips.IsFarFrom(oldFee, YearlyFee(offer))
                ? T("Catalogue.FarFromFee", Show.Euros(oldFee))
                : null,
            SeenPriceDoubt(offer, before),
        ];
        return againstRivals.Concat(againstItself.OfType<string>());
    }

    // Only the formula is priced, so a new seen price that it does not bear out would change nothing.
    private string? SeenPriceDoubt(Tariff offer, Tariff? before)
    {
        var sheet = offer.Sheets[0];
        var oldSeen = (before?.Sheets[0].Pricing as IndexFloater)?.SeenPrice;
        if (sheet.Pricing is not IndexFloater { SeenPrice: { } seen } || seen == oldSeen)
        {
            return null;
        }

        var month = sheet.ValidFrom.ToYearMonth();
        var byFormula = PricePreview.PriceIn(offer, month, data)?.WorkPrice;
        var agrees = byFormula is { } price && Math.Abs(price - seen) <= SeenPriceTolerance;
        return agrees ? null : T("Catalogue.FormulaDiffers", Show.Month(month), Show.Price(seen));
    }
}
