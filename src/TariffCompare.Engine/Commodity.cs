namespace TariffCompare.Engine;

public enum Commodity
{
    Gas,
    Electricity,
}
