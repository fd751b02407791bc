namespace TariffCompare.Engine.Comparing;

/// <summary>Whether an offer competes.</summary>
public enum Standing
{
    /// <summary>Confirmed for the start, not retired, and seen recently enough.</summary>
    Current,

    /// <summary>Priced as it was last seen. It may be gone, or dearer by now.</summary>
    LastSeen,

    /// <summary>The customer's own contract.</summary>
    Own,
}
