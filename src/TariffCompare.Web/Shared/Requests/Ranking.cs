namespace TariffCompare.Web.Shared.Requests;

/// <summary>The period by which offers are ranked.</summary>
public enum Ranking
{
    /// <summary>Twelve months from the first of next month.</summary>
    Ahead,

    /// <summary>The last twelve full months.</summary>
    Back,
    Custom,
}
