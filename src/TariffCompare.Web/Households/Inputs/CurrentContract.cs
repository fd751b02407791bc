using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>How a household says what it pays now.</summary>
internal enum OwnWay
{
    Amount,
    Prices,
    Product,
}

/// <summary>What a yearly total or an instalment pays for.</summary>
internal enum AmountCovers
{
    Everything,
    Energy,
}

/// <summary>
/// What a household pays now. Only the chosen way counts; what was typed for the others stays in the form. Prices that
/// look like a slip count only once they are confirmed.
/// </summary>
internal sealed class CurrentContract
{
    public const string WayField = "ownWay";
    public const string Amount = "ownAmount";
    public const string AmountPer = "ownAmountPer";
    public const string Covers = "ownAmountCovers";
    public const string Product = RequestFields.OwnTariff;
    public const string Confirmed = "ownConfirmed";

    private const decimal HighestAmount = 100_000_000;

    /// <param name="household">Null while one of its own fields is wrong.</param>
    public CurrentContract(Form form, ComparisonRequest? household, ReferenceData data)
    {
        Way = WayOf(form);
        var product = Way == OwnWay.Product ? ProductIn(form, data) : null;
        Floater = product is not null && HasFormula(product, household) ? product : null;
        AsksForPrices = Way == OwnWay.Prices || (product is not null && Floater is null);

        if (Way == OwnWay.Amount)
        {
            var payment = PaymentIn(form);
            Prices = household is null ? null : payment?.ContractFor(household, data);
        }
        else if (AsksForPrices)
        {
            var typed = OwnContractForm.Read(form);
            Prices = form.Has(OwnContractForm.Prices) ? typed : null;
        }

        Doubt = OwnPriceDoubts.Of(Prices, RequestForm.CommodityOf(form));
        var isConfirmed = form.Flag(Confirmed) == true && CanBeTrue;
        IsHeldBack = Doubt is not null && !isConfirmed;
    }

    public static IReadOnlyList<string> Fields { get; } =
    [WayField, Amount, AmountPer, Covers, Product, Confirmed, .. OwnContractForm.Fields];

    public OwnWay Way { get; }

    /// <summary>The picked product, if its formula prices it. Listed prices are for new customers.</summary>
    public Tariff? Floater { get; }

    public bool AsksForPrices { get; }

    /// <summary>As typed, or as worked out of the amount; null while something is missing.</summary>
    public OwnContract? Prices { get; }

    public OwnPriceDoubt? Doubt { get; }

    /// <summary>False for an amount that leaves less than nothing for energy, or more than any price.</summary>
    public bool CanBeTrue => Prices?.WorkPriceCtPerKwh is >= 0 and <= RequestRules.MaxOwnWorkPrice;

    /// <summary>Whether there are prices, and they wait for a yes.</summary>
    public bool IsHeldBack { get; }

    /// <summary>A link with prices and without a way means gross ones, unless it says otherwise.</summary>
    public static void SuggestDefaults(Form form)
    {
        if (!form.Has(WayField) && WayOf(form) == OwnWay.Prices)
        {
            form[WayField] = Choice.ValueOf(OwnWay.Prices);
            form.Suggest(OwnContractForm.Prices, Choice.ValueOf(TypedPrices.Gross));
        }
    }

    public ComparisonRequest AddTo(ComparisonRequest household) =>
        household with
        {
            OwnContract = IsHeldBack ? null : Prices,
            OwnTariff = Floater?.Id,
        };

    private static OwnWay WayOf(Form form)
    {
        if (form.OneOf<OwnWay>(WayField) is { } chosen)
        {
            return chosen;
        }

        if (form.Has(Product))
        {
            return OwnWay.Product;
        }

        return form.HasAny(OwnContractForm.WorkPrice, OwnContractForm.BaseFee) ? OwnWay.Prices : OwnWay.Amount;
    }

    private static Tariff? ProductIn(Form form, ReferenceData data)
    {
        if (form.Text(Product) is not { } id)
        {
            return null;
        }

        var tariff = data.FindTariff(id);
        if (tariff?.Commodity != RequestForm.CommodityOf(form))
        {
            form.Refuse(Product, Reasons.For(new UnknownTariff(Product, id)));
            return null;
        }

        return tariff;
    }

    private static bool HasFormula(Tariff product, ComparisonRequest? household) =>
        (household is null ? product.Sheets[^1] : product.SheetFor(household.Start)).Pricing.FloatsByFormula;

    private static Payment? PaymentIn(Form form)
    {
        var per = form.OneOf<FeeInterval>(AmountPer) ?? FeeInterval.Year;
        var isEnergyOnly = form.OneOf<AmountCovers>(Covers) == AmountCovers.Energy;
        var gross = form.Number(Amount, NumberStyle.Euros, 0, HighestAmount);
        return gross is null ? null : new Payment(gross.Value, per, isEnergyOnly);
    }
}
