namespace TariffCompare.Engine.Tariffs;

/// <summary>A sheet's facts that do not change the yearly total. Null means that the sheet does not say.</summary>
public sealed record Terms
{
    public int MinimumTermMonths { get; init; }

    /// <summary>True where a market list does not say, so that 0 months does not mean "no minimum term".</summary>
    public bool IsTermUnknown { get; init; }

    public int? NoticeWeeks { get; init; }

    public NetworkBilling? NetworkBilling { get; init; }

    public InstalmentRule Instalment { get; init; }

    /// <summary>Whether these are the terms of basic supply (Grundversorgung).</summary>
    public bool IsBasicSupply { get; init; }

    /// <summary>Whether a smart-meter customer can ask to be billed on the real months.</summary>
    public bool OffersMonthlyBills { get; init; }

    public EnergyMix? Mix { get; init; }

    public IReadOnlyList<SheetNote> Notes { get; init; } = [];
}

public enum NetworkBilling
{
    Combined,
    Separate,
    CombinedInOwnNetwork,
}

/// <summary>What the monthly instalment (Teilzahlungsbetrag) is a twelfth of.</summary>
public enum InstalmentRule
{
    FirstYearTotal,
    FirstMonthPriceAllYear,
    TotalBeforeDiscount,
    EnergyOnly,
}

public sealed record EnergyMix(int Year, decimal Co2GramsPerKwh, IReadOnlyList<MixShare> Shares);

public sealed record MixShare(EnergySource Source, decimal Percent);

public enum EnergySource
{
    NaturalGas,
    Biomethane,
    Hydro,
    Biomass,
    OtherRenewable,
    Fossil,
}

public sealed record SheetNote(NoteTopic Topic, Wording Text);

public enum NoteTopic
{
    Conditions,
    Bonus,
    PriceChanges,
    Billing,
    SideFees,
}

/// <summary>Words that belong to one tariff's data, in both languages.</summary>
public sealed record Wording(string De, string En);
