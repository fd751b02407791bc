using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tariffs;

/// <summary>One dated version of a tariff (Preisblatt). All prices are net.</summary>
public sealed record Sheet
{
    public required LocalDate ValidFrom { get; init; }

    public required PricingStrategy Pricing { get; init; }

    public required BaseFee BaseFee { get; init; }

    public Eligibility Eligibility { get; init; } = new();

    public FirstYearDiscount? Discount { get; init; }

    public SwitchingBonus? Bonus { get; init; }

    /// <summary>The customer gets one of these. On a tie, the first is proposed.</summary>
    public IReadOnlyList<BonusPackage> BonusPackages { get; init; } = [];

    public Terms Terms { get; init; } = new();

    internal OfferKind Kind => Pricing.OfferKind;

    /// <summary>Whether the price follows the exchange, even if its formula is not known.</summary>
    internal bool Floats => Kind is OfferKind.MonthlyIndex or OfferKind.HourlySpot;
}
