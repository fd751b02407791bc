using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs;

/// <summary>A reason why a tariff cannot be offered.</summary>
public abstract record Obstacle;

public sealed record OutsideSupplyArea(IReadOnlyList<State> States) : Obstacle;

public sealed record BelowMinimum(decimal Kwh) : Obstacle;

public sealed record AboveMaximum(decimal Kwh) : Obstacle;

public sealed record DirectDebitNeeded : Obstacle;

public sealed record EInvoiceNeeded : Obstacle;

public sealed record Retired(LocalDate On) : Obstacle;

public sealed record IndexValueMissing(IndexSeries Series, YearMonth Month) : Obstacle;

public sealed record NoPriceBefore(YearMonth FirstMonth) : Obstacle;

public sealed record OutsideNetworkAreas(IReadOnlyList<string> Areas) : Obstacle;

/// <summary>Kleinwalsertal has network prices of its own and pays German taxes, and neither is known.</summary>
public sealed record InKleinwalsertal : Obstacle;
