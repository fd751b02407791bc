namespace TariffCompare.Store.Figures;

/// <summary>One figure's step from what the editor saw to what they want. Null stands for no figure.</summary>
internal sealed record FigureEdit(string Kind, string Key, string? SeenJson, string? WantedJson)
{
    /// <summary>Null leaves no trace of the figure, as before it was first added.</summary>
    public Origin? Origin { get; init; } = Figures.Origin.Admin;
}
