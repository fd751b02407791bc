namespace TariffCompare.Engine.Consumption;

/// <summary>How a kind of customer spreads a year's consumption over its days.</summary>
public sealed class LoadProfile
{
    private LoadProfile(string id, Commodity commodity, HeatingCurve? curve = null)
    {
        Id = id;
        Commodity = commodity;
        Curve = curve;
    }

    // The curves are HE08, HM08 and HG08 of the AGCS study of 2008.
    public static LoadProfile House { get; } =
        new("house", Commodity.Gas, new HeatingCurve(2.8423015098, -36.9902101066, 6.5692076687, 0.1225658254));

    public static LoadProfile Flat { get; } =
        new("flat", Commodity.Gas, new HeatingCurve(2.3994211316, -34.1350545407, 5.6347421440, 0.1728484079));

    public static LoadProfile Business { get; } =
        new("business", Commodity.Gas, new HeatingCurve(3.0404658371, -35.6696458089, 5.6585923962, 0.1187586955));

    public static LoadProfile Even { get; } = new("even", Commodity.Gas);

    public static LoadProfile H0 { get; } = new("h0", Commodity.Electricity);

    public static LoadProfile G0 { get; } = new("g0", Commodity.Electricity);

    public static LoadProfile L0 { get; } = new("l0", Commodity.Electricity);

    /// <summary>What a home with solar panels still draws from the network.</summary>
    public static LoadProfile Pv { get; } = new("pv", Commodity.Electricity) { HasSolarPanels = true };

    public static LoadProfile PvBattery { get; } = new("pv-battery", Commodity.Electricity) { HasSolarPanels = true };

    public static IReadOnlyList<LoadProfile> All { get; } = [House, Flat, Business, Even, H0, G0, L0, Pv, PvBattery];

    public string Id { get; }

    public Commodity Commodity { get; }

    internal HeatingCurve? Curve { get; }

    internal bool HasSolarPanels { get; private init; }

    public static LoadProfile? Find(string id) => All.FirstOrDefault(profile => profile.Id == id);

    public static LoadProfile DefaultFor(Commodity commodity) => commodity == Commodity.Gas ? House : H0;

    public override string ToString() => Id;

    internal static IEnumerable<LoadProfile> Of(Commodity commodity) =>
        All.Where(profile => profile.Commodity == commodity);

    /// <summary>Those that a supplier might bill by. A home without panels never gets a solar one.</summary>
    internal IEnumerable<LoadProfile> AndStandIns() =>
        Of(Commodity).Where(other => HasSolarPanels || !other.HasSolarPanels);
}

/// <summary>The sigmoid that turns a smoothed temperature into a day's weight.</summary>
internal sealed record HeatingCurve(double A, double B, double C, double D)
{
    // The curve has a pole at 40 °C, and tends to D on the way there.
    public double WeightAt(double celsius) => celsius >= 40 ? D : (A / (1 + Math.Pow(B / (celsius - 40), C))) + D;
}
