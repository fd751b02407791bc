namespace TariffCompare.Engine;

/// <summary>Austria's nine states, under their own names.</summary>
public enum State
{
    Burgenland,
    Kärnten,
    Niederösterreich,
    Oberösterreich,
    Salzburg,
    Steiermark,
    Tirol,
    Vorarlberg,
    Wien,
}
