namespace TariffCompare.Files.Figures;

/// <param name="Municipalities">Further ones that share the postcode.</param>
internal sealed record Place(string Postcode, string Name, IReadOnlyList<string> Municipalities);

/// <summary>The names behind Austria's postcodes. They are only shipped, as no admin edits them.</summary>
internal sealed class Places(IEnumerable<Place> places)
{
    private readonly Dictionary<string, Place> byPostcode = places.ToDictionary(place => place.Postcode);

    public Place? Find(string postcode) => byPostcode.GetValueOrDefault(postcode);
}
