using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

internal enum TypedPrices
{
    Gross,
    Net,
}

/// <summary>
/// The current contract as it stands on a bill: gross or net, with a base fee for the month or the year.
/// </summary>
internal static class OwnContractForm
{
    public const string WorkPrice = "ownWorkPrice";
    public const string BaseFee = "ownBaseFee";
    public const string Prices = "ownPrices";
    public const string BaseFeePer = "ownBaseFeePer";

    // As typed, so that the message fits the field. However they are meant, they stay within the request's limits.
    private const decimal HighestWorkPrice = 1_000;
    private const decimal HighestBaseFee = 8_000;

    public static IReadOnlyList<string> Fields { get; } = [WorkPrice, BaseFee, Prices, BaseFeePer];

    /// <summary>Null until both prices are there: a missing one is never taken as zero.</summary>
    public static OwnContract? Read(Form form)
    {
        var isNet = form.OneOf<TypedPrices>(Prices) == TypedPrices.Net;
        var timesAYear = form.OneOf<FeeInterval>(BaseFeePer) == FeeInterval.Month ? 12 : 1;
        var typedWorkPrice = form.Number(WorkPrice, NumberStyle.CtPerKwh, 0, HighestWorkPrice);
        var typedBaseFee = form.Number(BaseFee, NumberStyle.Fee, 0, HighestBaseFee);
        if (typedWorkPrice is not { } workPrice || typedBaseFee is not { } baseFee)
        {
            return null;
        }

        var yearlyFee = baseFee * timesAYear;
        return isNet
            ? new OwnContract(workPrice, yearlyFee)
            : new OwnContract(Vat.Remove(workPrice), Vat.Remove(yearlyFee));
    }
}
