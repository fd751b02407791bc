using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Text;
using TariffCompare.Engine.Comparing;

namespace TariffCompare.Files.Customers;

/// <summary>Writes a line of CSV for each offer, straight into UTF-8: a general writer would cost more than the pricing.</summary>
internal sealed class OfferCsv
{
    private const int FlushAbove = 60 * 1024;
    private const int RoomForFigures = 400;

    private static readonly string[] Columns =
    [
        "id",
        "tariff",
        "totalGross",
        "energyNet",
        "networkNet",
        "leviesNet",
        "vat",
        "perksGross",
        "bonusPackage",
        "confirmed",
        "basis",
        "capUnknown",
        "name",
    ];

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly Stream target;
    private readonly byte separator;
    private readonly byte decimalMark;
    private byte[] buffer = new byte[2 * FlushAbove];
    private int length;

    /// <param name="isAustrian">Semicolons and decimal commas, as an Austrian Excel expects them.</param>
    public OfferCsv(Stream target, bool isAustrian = false)
    {
        (this.target, separator, decimalMark) = isAustrian
            ? (target, (byte)';', (byte)',')
            : (target, (byte)',', (byte)'.');
        length = Encoding.UTF8.GetBytes(string.Join((char)separator, Columns) + '\n', buffer);
    }

    /// <summary>Someone's text as a field: quoted if need be, and behind an apostrophe where a spreadsheet would take it for a formula.</summary>
    public static string Field(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    public void Write(in PricedCustomer customer, IReadOnlyList<Offer> offers)
    {
        var (id, name) = (Field(customer.Id), Field(customer.Name));
        for (var i = 0; i < offers.Count; i++)
        {
            var (offer, amounts) = (offers[i], offers[i].Amounts);
            Text(id);
            Text(Field(offer.Tariff.Id));
            Euros(amounts.TotalGross);
            Euros(amounts.EnergyNet);
            Euros(amounts.NetworkNet);
            Euros(amounts.LeviesNet);
            Euros(amounts.Vat);
            Euros(offer.PerksGross);
            Text(Field(offer.BonusPackage?.Id ?? ""));
            Word(offer.Confirmed ? "true"u8 : "false"u8);
            Word(
                offer.Basis switch
                {
                    Basis.Published => "published"u8,
                    Basis.Estimated => "estimated"u8,
                    _ => "forecast"u8,
                }
            );
            Word(offer.CapUnknown ? "true"u8 : "false"u8);
            Text(name);
            buffer[length - 1] = (byte)'\n';
        }

        if (length > FlushAbove)
        {
            Flush();
        }
    }

    /// <summary>Nothing reaches the target before the first full buffer, so a list that is refused at its start prints nothing.</summary>
    public void Flush()
    {
        target.Write(buffer, 0, length);
        length = 0;
    }

    private void Euros(decimal euros)
    {
        var rest = buffer.AsSpan(length);
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(euros, bits);

        // Nearly every amount is stored as a small number of cents, and an integer is written several times faster.
        int digits;
        if (bits is [var cents and >= 0, 0, 0, var signAndScale] && (signAndScale == 2 << 16 || cents == 0))
        {
            Utf8Formatter.TryFormat(cents / 100, rest, out digits);
            (rest[digits + 1], rest[digits + 2]) = ((byte)('0' + (cents / 10 % 10)), (byte)('0' + (cents % 10)));
        }
        else
        {
            euros.TryFormat(rest, out digits, "F2", CultureInfo.InvariantCulture);
            digits -= 3;
        }

        (rest[digits], rest[digits + 3]) = (decimalMark, separator);
        length += digits + 4;
    }

    private void Word(ReadOnlySpan<byte> word)
    {
        word.CopyTo(buffer.AsSpan(length));
        length += word.Length;
        buffer[length++] = separator;
    }

    /// <summary>Also makes room for the figures that follow.</summary>
    private void Text(string text)
    {
        if (length + (3 * text.Length) + RoomForFigures is var needed && needed > buffer.Length)
        {
            Array.Resize(ref buffer, 2 * needed);
        }

        length += text.Length == 0 ? 0 : Encoding.UTF8.GetBytes(text.AsSpan(), buffer.AsSpan(length));
        buffer[length++] = separator;
    }
}
