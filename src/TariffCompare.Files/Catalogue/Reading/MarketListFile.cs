using System.Text.Json;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Catalogue.Reading;

/// <summary>Reads a market list in any known shape, told apart by content.</summary>
internal static class MarketListFile
{
    // Several times a list of the most rows, and quick to refuse.
    public const int MaxBytes = 10 * 1024 * 1024;

    /// <exception cref="UnreadableFileException">
    /// The file is too large. No more than the limit is read of it.
    /// </exception>
    public static byte[] BytesOf(Stream file)
    {
        var bytes = new byte[MaxBytes + 1];
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= MaxBytes ? bytes[..length] : throw new UnreadableFileException(FileFault.ListTooLarge);
    }

    /// <param name="asked">Only a saved answer of E-Control's calculator needs it.</param>
    /// <exception cref="UnreadableFileException">With the cause, and the row where there is one.</exception>
    public static MarketList Read(byte[] file, Suppliers suppliers, CalculatorQuestion? asked = null)
    {
        var text = TextEncoding.Of(file).GetString(file).Trim().Trim('\uFEFF', '\u001A', '\0').Trim();
        var isJson = text is ['{' or '[', ..];
        var list = isJson ? ReadJson(text, suppliers, asked) : OwnColumnsReader.Read(new MemoryStream(file));
        return list.Sightings.Count > 0 ? list : throw new UnreadableFileException(FileFault.NoOffers);
    }

    private static MarketList ReadJson(string text, Suppliers suppliers, CalculatorQuestion? asked)
    {
        using var document = Parse(text);
        var root = document.RootElement;
        if (root.Text("errCode") is { } code)
        {
            throw new UnreadableFileException(FileFault.CalculatorError, value: root.Text("errDescription") ?? code);
        }

        var offers = OffersIn(root);
        if (offers.Count > MarketList.MostRows)
        {
            throw new UnreadableFileException(FileFault.ListTooLarge);
        }

        if (offers.Exists(EnergietoolsReader.Knows))
        {
            return EnergietoolsReader.Read(offers, suppliers);
        }

        if (offers.Exists(CalculatorReader.Knows))
        {
            var question = asked ?? throw new UnreadableFileException(FileFault.QuestionNeeded);
            return CalculatorReader.Read(offers, question, suppliers);
        }

        throw new UnreadableFileException(offers.Count == 0 ? FileFault.NoOffers : FileFault.NotAMarketList);
    }

    private static List<JsonElement> OffersIn(JsonElement root)
    {
        var list = root.Member("ratedProducts") ?? root.Member("tariffs") ?? root;
        return list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [list];
    }

    private static JsonDocument Parse(string text)
    {
        try
        {
            return JsonDocument.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true });
        }
        catch (JsonException broken)
        {
            throw new UnreadableFileException(
                new FileProblem(FileFault.BrokenJson, (int?)broken.LineNumber + 1),
                broken
            );
        }
    }
}
