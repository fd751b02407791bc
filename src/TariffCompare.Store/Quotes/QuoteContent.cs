using System.Text.Encodings.Web;
using System.Text.Json;
using NodaTime.Serialization.SystemTextJson;
using NodaTime.Text;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Quotes;

/// <summary>A quote's inputs and results as JSON, in a table of their own so that the list never reads them.</summary>
internal sealed class QuoteContent
{
    private static readonly JsonSerializerOptions Json = new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new NodaPatternConverter<YearMonth>(YearMonthPattern.Iso) },
    }.ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);

    public long QuoteId { get; init; }

    public string InputsJson { get; set; } = "{}";

    /// <summary>Written once, when the quote is issued.</summary>
    public string? FrozenJson { get; private set; }

    public QuoteInputs ReadInputs() => Read<QuoteInputs>(InputsJson);

    public void WriteInputs(QuoteInputs inputs) => InputsJson = JsonSerializer.Serialize(inputs, Json);

    public FrozenQuote ReadFrozen() =>
        Read<FrozenQuote>(FrozenJson ?? throw new InvalidOperationException("A draft has no results."));

    public void Freeze(FrozenQuote results)
    {
        if (FrozenJson is not null)
        {
            throw new InvalidOperationException("An issued quote never changes.");
        }

        FrozenJson = JsonSerializer.Serialize(results, Json);
    }

    private static T Read<T>(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, Json) ?? throw new StoreException(StoreFault.Damaged);
        }
        catch (JsonException unreadable)
        {
            throw new StoreException(StoreFault.Damaged, unreadable);
        }
    }
}

/// <summary>The texts of the desk's forms exactly as typed, by form and field.</summary>
internal sealed class QuoteInputs : Dictionary<string, Dictionary<string, string>>
{
    /// <summary>What was noted at the desk.</summary>
    public string Note => this.GetValueOrDefault("customer")?.GetValueOrDefault("note") ?? "";
}
