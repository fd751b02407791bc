namespace TariffCompare.Engine.Charges;

/// <summary>Postcodes that share a state and their possible network areas. The first area is the default.</summary>
public sealed record PostcodeRange(
    PostcodeSpan Postcodes,
    State State,
    IReadOnlyList<string> ElectricityAreas,
    IReadOnlyList<string> GasAreas
)
{
    public IReadOnlyList<string> AreasFor(Commodity commodity) =>
        commodity == Commodity.Gas ? GasAreas : ElectricityAreas;
}
