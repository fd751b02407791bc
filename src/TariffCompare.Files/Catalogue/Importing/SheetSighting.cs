using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Exploring;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>
/// A row that stands for a tariff from a product sheet. It may confirm the tariff, and never changes it.
/// </summary>
internal static class SheetSighting
{
    private const decimal SameCents = 0.01m;
    private const decimal SameCentsOnAnEstimate = 0.1m;
    private const decimal SameEuros = 0.06m;

    public static RowVerdict Judge(Sighting sighting, Tariff tariff, ReferenceData data)
    {
        var seenOn = sighting.Row.SeenOn!.Value;
        if (!PricesAgree(sighting.Row, tariff, data))
        {
            return RowVerdict.Waiting(sighting, tariff, WaitReason.SheetDiffers, tariff.Name);
        }

        return seenOn > tariff.ConfirmedOn
            ? new RowVerdict(sighting, RowOutcome.Confirmed, tariff, tariff with { ConfirmedOn = seenOn })
            : new RowVerdict(sighting, RowOutcome.Unchanged, tariff);
    }

    private static bool PricesAgree(ListRow row, Tariff tariff, ReferenceData data)
    {
        var seenOn = row.SeenOn!.Value;
        if (row is not { WorkPrice: { } workPrice, BaseFee: { } baseFee } || !RequestRules.Starts.Contains(seenOn))
        {
            return false;
        }

        // A list may give the fee with or without the discount for direct debit and e-invoice.
        var fee = tariff.SheetFor(seenOn).BaseFee;
        decimal[] fees =
        [
            fee.PerYear(directDebit: true, eInvoice: true),
            fee.PerYear(directDebit: false, eInvoice: false),
        ];
        var feeAgrees = fees.Any(perYear => Math.Abs(perYear - baseFee) <= SameEuros);

        var cost = new TypicalHome(tariff.Commodity, seenOn, data).CostOf(tariff);
        if (cost is null || cost.Basis == Basis.Forecast)
        {
            return false;
        }

        var tolerance = cost.Basis == Basis.Published ? SameCents : SameCentsOnAnEstimate;
        return feeAgrees && Math.Abs(cost.WorkPrice - workPrice) <= tolerance;
    }
}
