using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

internal enum TypedPrices
{
    Gross,
    Net,
}

/// <summary>The current contract as it stands on a bill: gross or net, with a base fee for the month or the year.</summary>
internal static class OwnContractForm
{
    public static IReadOnlyList<string> Fields { get; } = ["ownWorkPrice", "ownBaseFee", "ownPrices", "ownBaseFeePer"];

    /// <summary>Null until both prices are there: a missing one is never taken as zero.</summary>
    public static OwnContract? Read(Form form)
    {
        var isNet = form.OneOf<TypedPrices>("ownPrices") == TypedPrices.Net;
        var timesAYear = form.OneOf<FeeInterval>("ownBaseFeePer") == FeeInterval.Month ? 12 : 1;
        var workPrice = form.Number("ownWorkPrice", NumberStyle.CtPerKwh, 0, 1_000);
        var baseFee = form.Number("ownBaseFee", NumberStyle.Fee, 0, 8_000) * timesAYear;
        return (workPrice, baseFee) is ({ } work, { } fee)
            ? isNet
                ? new(work, fee)
                : new(Vat.Remove(work), Vat.Remove(fee))
            : null;
    }

    /// <summary>No household pays under a cent, so such a price was probably copied in euros.</summary>
    public static bool LooksLikeEuros(Form form) => form.Number("ownWorkPrice", NumberStyle.CtPerKwh) is > 0 and < 1;
}
