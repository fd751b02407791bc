using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using NodaTime.Serialization.SystemTextJson;
using NodaTime.Text;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Files.Figures;

/// <summary>
/// The JSON form of the engine's data, in tariff files and in the database. A released name must stay readable.
/// </summary>
internal static class FigureJson
{
    public static IReadOnlyDictionary<string, Type> StrategyKinds { get; } =
        new Dictionary<string, Type>
        {
            ["fixed-price"] = typeof(FixedPrice),
            ["futures-floater"] = typeof(FuturesFloater),
            ["spot-floater"] = typeof(SpotFloater),
            ["capped-floater"] = typeof(CappedFloater),
            ["chained-index"] = typeof(ChainedIndex),
            ["indexed-guarantee"] = typeof(IndexedGuarantee),
            ["held-price"] = typeof(HeldPrice),
            ["index-floater"] = typeof(IndexFloater),
            ["hourly-spot"] = typeof(HourlySpot),
        };

    /// <summary>Of an added series, these read no more than its id.</summary>
    public static JsonSerializerOptions Options { get; } = OptionsFor(IndexSeries.Named);

    /// <summary>Options that read an added series with its name, unit and lead.</summary>
    public static JsonSerializerOptions Knowing(IReadOnlyList<AddedSeries> added)
    {
        var byId = added.ToDictionary(series => series.Id, IndexSeries.Of);
        return added.Count == 0 ? Options : OptionsFor(id => byId.GetValueOrDefault(id) ?? IndexSeries.Named(id));
    }

    public static JsonSerializerOptions Knowing(MarketData market) =>
        Knowing([.. market.Series.Select(series => series.Added).OfType<AddedSeries>()]);

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(json, options ?? Options)
        ?? throw new JsonException($"Expected a {typeof(T).Name}, found null.");

    private static JsonSerializerOptions OptionsFor(Func<string, IndexSeries> seriesNamed) =>
        new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowOutOfOrderMetadataProperties = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameStrategyKinds } },
            Converters =
            {
                new JsonStringEnumConverter<State>(),
                new JsonStringEnumConverter(JsonNamingPolicy.CamelCase),
                new NodaPatternConverter<YearMonth>(YearMonthPattern.Iso),
                new IdConverter<IndexSeries>(seriesNamed),
                new IdConverter<LoadProfile>(LoadProfile.Find),
            },
        }.ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);

    private static void NameStrategyKinds(JsonTypeInfo type)
    {
        if (type.Type == typeof(PricingStrategy))
        {
            type.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "kind" };
            foreach (var (kind, strategy) in StrategyKinds)
            {
                type.PolymorphismOptions.DerivedTypes.Add(new(strategy, kind));
            }
        }
    }

    private sealed class IdConverter<T>(Func<string, T?> find) : JsonConverter<T>
        where T : class
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            find(reader.GetString() ?? "")
            ?? throw new JsonException($"There is no {typeof(T).Name} named {reader.GetString()}.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
