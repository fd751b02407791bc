using System.Text.RegularExpressions;

namespace TariffCompare.Files.Meters;

/// <summary>What a series covers, most useful first.</summary>
internal enum Portion
{
    Whole,

    /// <summary>The day or night register, which add up to the whole.</summary>
    Register,

    /// <summary>What an energy community leaves for the supplier.</summary>
    Residual,
    Community,
}

/// <summary>What the numbers are, most useful first.</summary>
internal enum Measure
{
    Energy,
    Power,
    Reading,
    Volume,
}

/// <param name="Factor">To kWh, kW or m³.</param>
internal readonly record struct Unit(Measure Measure, decimal Factor);

/// <summary>The vocabulary of meter exports, matched against folded headings, notes and cells.</summary>
internal static partial class Label
{
    public static Unit? UnitIn(string text) =>
        Units().Match(text) is { Success: true } found
            ? new(
                found.Groups["volume"].Success ? Measure.Volume
                    : found.Groups["hours"].Success && !found.Groups["rate"].Success ? Measure.Energy
                    : Measure.Power,
                found.Groups["prefix"].Value switch
                {
                    "k" => 1,
                    "m" => 1000,
                    _ => found.Groups["volume"].Success ? 1 : 0.001m,
                }
            )
            : null;

    /// <summary>Above a table, "KW 12" or "3,5 MWh" is not the unit of its values.</summary>
    public static bool NamesUnit(string note) =>
        !Customer().IsMatch(note)
        && !NoEnergy().IsMatch(note)
        && (
            !note.Any(char.IsDigit)
            || UnitIn(note) is { Measure: Measure.Volume } or { Measure: Measure.Energy, Factor: 1 }
        );

    public static Portion PortionOf(string text) =>
        Residual().IsMatch(text) ? Portion.Residual
        : Community().IsMatch(text) ? Portion.Community
        : Register().IsMatch(text) ? Portion.Register
        : Portion.Whole;

    /// <summary>The same for one register under two spellings of a heading.</summary>
    public static string RegisterOf(string text) => Register().Match(text).Value;

    [GeneratedRegex(
        @"einspeis|eingespeist|erzeug|produktion|ruecklief|ueberschuss|feed.?in|generation|production|\b(in)?to (the )?grid\b|grid export|(^|[(\[]|(energie|leistung|arbeit|energy|power) )(a-|-a)(?![a-z0-9])|(?<![0-9.])2\.(8|9|29)\.[0-9](?![0-9])"
    )]
    public static partial Regex FeedIn();

    [GeneratedRegex(
        @"verbrauch|bezug|bezogen|entnahme|consum|usage|\bimport(ed)?\b|\bfrom (the )?grid\b|(?<![a-z0-9])(a\+|\+a)(?![a-z0-9])|(?<![0-9.])1\.(8|9|29)\.[0-9](?![0-9])"
    )]
    public static partial Regex Consumption();

    /// <summary>What a home with solar panels buys, which is less than it consumes.</summary>
    [GeneratedRegex(@"bezug|bezogen|\bimport(ed)?\b|\bfrom (the )?grid\b")]
    public static partial Regex FromGrid();

    /// <summary>Words that some operators use from the customer's side and others from the grid's.</summary>
    [GeneratedRegex(@"lieferung|abgabe|\bexport(ed)?\b")]
    public static partial Regex EitherDirection();

    [GeneratedRegex(@"energie|energy|menge|wert|value|arbeit|vorschub|lastg|amount|\bat[0-9x]{6}")]
    public static partial Regex Amount();

    [GeneratedRegex(
        @"(zaehler|zahler|register|end|anfangs|\b)staend|(zaehler|zahler|register|end|anfangs|\b)stand\b|reading|kumul|cumul"
    )]
    public static partial Regex Reading();

    [GeneratedRegex(@"leistung\b|power")]
    public static partial Regex Power();

    [GeneratedRegex(@"status|qualit|ersatz|wertart|messart|ableseart|kennzeich|geschaetzt|estimat|\best\b")]
    public static partial Regex Status();

    [GeneratedRegex(
        @"^(est|e|s|l2|l3|sub|ew)$|schaetz|ersatz|fraglich|rechne|interpol|estimat|substit|ungueltig|invalid|nicht |vorlaeufig|gestoert|fehler|unplausib|calculated"
    )]
    public static partial Regex Estimated();

    /// <summary>Cubic metres that are already corrected for pressure and temperature, and so do not take the bill's factor.</summary>
    [GeneratedRegex(@"\bnm3|\bnorm|standard")]
    public static partial Regex StandardVolume();

    [GeneratedRegex("summe|gesamt|total")]
    public static partial Regex Total();

    /// <summary>Lines about the customer, whose words say nothing of the values.</summary>
    [GeneratedRegex(@"^(kunde|name|firma|adresse|anschrift|customer|address)")]
    public static partial Regex Customer();

    /// <summary>Columns that say whose values a row holds.</summary>
    [GeneratedRegex(
        @"obis|kennzahl|zaehlpunkt|zaehler.?n|anlage|richtung|direction|\btype?\b|\bart\b|tarif|register|einheit|\bunit\b|gemeinschaft|meter"
    )]
    public static partial Regex Key();

    [GeneratedRegex(
        """
            ^(\w*(nummer|nr\.?)|id|\#|zaehlpunkt\w*|zaehler|anlage|obis.*|jahr|year|monat|month|tag|day|stunde|hour|woche|\w*intervall?|dauer.*|tarif|plz)$|\ (id|nr\.?|number)$
            |preis|price|kosten|cost|betrag|€|\beur(o)?\b|\bct\b|\bcent\b|%|°|temperatur|blind|var\b|varh|reactive|brennwert|zustandszahl|faktor|factor|/\s?n?m3|co2|spannung
            |\bmax(imum|imal\w*)?\b|\bminim|spitze\b|hoechst|vorjahr|vormonat|vorperiode|vergleich|prognose|previous|zeitstempel|timestamp
            |^(?!.*(leistung|power|\bk?w\b)).*([ø∅⌀]|durchschnitt|average|\bavg\b)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    public static partial Regex NoEnergy();

    [GeneratedRegex(
        @"(?:(?<prefix>k) ?w(?<hours>h)|(?<![a-z0-9])(?:(?<prefix>[km])w(?<hours>h)?|w(?<hours>h))|(?<=^|[\[(]|\bin )w(?=$|[\])])|(?<prefix>k)ilowatt(?<hours>stunden?)?)(?![a-z0-9-])(?<rate>/h\b)?|(?<volume>\b[nb]?m3\b|kubikmeter)"
    )]
    private static partial Regex Units();

    [GeneratedRegex(@"rest-?(netz|verbrauch|bezug|strom|ueberschuss)|residual")]
    private static partial Regex Residual();

    [GeneratedRegex(@"eigendeckung|eigenverbrauch|ideell|anteil|gemeinschaft|community|\b(eeg|beg|gea)\b|\bg\.0[23]")]
    private static partial Regex Community();

    [GeneratedRegex(
        @"(hoch|nieder|tag|nacht)(tarif|strom)|\b(ht|nt|tag|nacht|t[12])\b|tarif [12]\b|(?<![0-9.])[12]\.8\.[1-4](?![0-9])"
    )]
    private static partial Regex Register();
}
