using System.Collections.Concurrent;
using System.Globalization;

namespace TariffCompare.Engine.Charges;

/// <summary>Network charges, levies, and the postcodes that lead to them. Immutable.</summary>
public sealed class ChargeData
{
    private readonly PostcodeRange?[] byPostcode = new PostcodeRange?[10_000];
    private readonly int[] leviedLike = new int[10_000];
    private readonly Dictionary<Commodity, string[]> areas;

    // Built on first use, and at most one for each commodity, area and span of postcodes.
    private readonly ConcurrentDictionary<Place, ChargeTimeline[]> byPlace = new();

    public ChargeData(IEnumerable<Charge> charges, IEnumerable<PostcodeRange> postcodes)
    {
        All = [.. charges];
        foreach (var range in postcodes)
        {
            byPostcode.AsSpan(range.Postcodes.From..(range.Postcodes.To + 1)).Fill(range);
        }

        // Postcodes between two edges of the levies' spans pay the same, and share one place.
        var edges = All.Select(charge => charge.Postcodes)
            .OfType<PostcodeSpan>()
            .SelectMany(span => new[] { span.From, span.To + 1 })
            .ToHashSet();
        for (var postcode = 1; postcode < leviedLike.Length; postcode++)
        {
            leviedLike[postcode] = edges.Contains(postcode) ? postcode : leviedLike[postcode - 1];
        }

        areas = Enum.GetValues<Commodity>().ToDictionary(commodity => commodity, AreasWithCharges);
    }

    public IReadOnlyList<Charge> All { get; }

    /// <summary>The network areas that have charges for the commodity.</summary>
    public IReadOnlyList<string> AreasOf(Commodity commodity) => areas[commodity];

    /// <summary>Null unless <paramref name="postcode"/> is four digits within a known range.</summary>
    public PostcodeRange? Locate(string postcode) => IsFourDigits(postcode) ? byPostcode[NumberOf(postcode)] : null;

    internal static bool IsFourDigits(string postcode) =>
        postcode.Length == 4 && !postcode.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>The charges that apply at a place, network charges first.</summary>
    internal ChargeTimeline[] At(Commodity commodity, string area, string postcode)
    {
        var place = new Place(commodity, area, leviedLike[NumberOf(postcode)]);
        return byPlace.GetOrAdd(place, TimelinesAt, All);
    }

    private static ChargeTimeline[] TimelinesAt(Place place, IReadOnlyList<Charge> charges) =>
        [
            .. charges
                .Where(place.Pays)
                .GroupBy(charge => (charge.Kind, charge.Name))
                .OrderBy(rows => rows.Key.Kind)
                .ThenBy(rows => rows.Key.Name, StringComparer.Ordinal)
                .Select(rows => new ChargeTimeline(rows)),
        ];

    private static int NumberOf(string postcode) => int.Parse(postcode, CultureInfo.InvariantCulture);

    private string[] AreasWithCharges(Commodity commodity) =>
        [
            .. All.Where(charge => charge.Kind == ChargeKind.Network && charge.Commodity == commodity)
                .Select(charge => charge.Area)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    private readonly record struct Place(Commodity Commodity, string Area, int Postcode)
    {
        public bool Pays(Charge charge)
        {
            var isInArea = charge.Area is null || charge.Area == Area;
            var isInPostcodes = charge.Postcodes is null || charge.Postcodes.Contains(Postcode);
            return charge.Commodity == Commodity && isInArea && isInPostcodes;
        }
    }
}
