namespace TariffCompare.Engine.Tariffs;

/// <summary>What a sheet's conditions, discounts and perks ask about the customer.</summary>
internal sealed record Customer(
    State State,
    string NetworkArea,
    decimal AnnualKwh,
    bool DirectDebit,
    bool EInvoice,
    bool IsNew,
    decimal FuelLitresPerYear,
    decimal CarWashEurPerYear
);
