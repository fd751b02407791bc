namespace TariffCompare.Web.Shared.Language;

/// <summary>What the engine's things are called in the current language.</summary>
internal static class Names
{
    public static string Of(Tariff tariff) => tariff.Id == Tariff.OwnContractId ? T("Common.OwnContract") : tariff.Name;

    public static string Of(Commodity commodity) => T($"Common.Commodity.{commodity}");

    public static string Of(Basis basis) => T($"Common.Basis.{basis}");

    public static string Of(State state) => T($"Common.State.{state}");

    /// <summary>The id stands in for an added series that is no longer stored.</summary>
    public static string Of(IndexSeries series) =>
        series.Added?.Name ?? FindText($"Indices.Name.{series.Id}") ?? series.Id;

    public static string Of(IndexUnit unit) => T($"Common.Unit.{unit}");

    public static string OfSource(string source) => FindText($"Indices.Source.{source}") ?? source;

    public static string OfCharge(string name) => FindText($"Common.Charge.{name}") ?? name;
}
