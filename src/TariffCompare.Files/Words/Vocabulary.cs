namespace TariffCompare.Files.Words;

/// <summary>
/// The words that give a column, a row or a cell its meaning, for all readers: German, English, then signs.
/// A file that uses a new word needs a change here, and nowhere else.
/// </summary>
internal static class Vocabulary
{
    // Time

    public static readonly Term DateHeading = new(
        @"^(\w*(datum|zeitpunkt|zeitstempel|zeitraum)|(liefer)?(monat|tag)|zeit|beginn|ende|von|bis)\b",
        @"^(start|end|from|to|date|time|timestamp|month|day|period|unix)\b"
    );
    public static readonly Term Year = new("^jahr$", "^year$");
    public static readonly Term Month = new("^monat$", "^month$");
    public static readonly Term HourNumber = new(@"^((liefer)?stunde|std\.?)$", "^((delivery )?hour|h)$");
    public static readonly Term Start = new(@"\b(von|ab)\b|beginn|anfang", @"\bfrom\b|start");
    public static readonly Term End = new(@"\bbis\b|ende\b|^end(datum|zeit|uhrzeit)", @"\b(to|until|end)\b");
    public static readonly Term MomentOfReading = new("ablese|messzeitpunkt", "reading");
    public static readonly Term Utc = new("", "", @"\b(utc|gmt)\b(?!\s*\+)");

    /// <summary>A date that says when the file or the row was made.</summary>
    public static readonly Term Bookkeeping = new(
        @"export|erstell|geaendert|aktualis|veroeffentl|^stand\b",
        "created|updated|modified|published"
    );

    // Rows and cells

    public static readonly Term SummaryRow = new(
        @"^(\w*(summe|mittel|mittelwert|durchschnitt)\b|gesamt|insgesamt|anzahl)",
        @"^(total|sum\b|average|mean\b|min(imum)?\b|max(imum)?\b|count\b)",
        "^[ø∅⌀σ]"
    );
    public static readonly Term NoValue = new(
        @"^(k\.? ?a\.?|n\.? ?v\.?|fehlt|keine? (daten|werte?|angabe)|nicht (verfuegbar|vorhanden))$",
        @"^(n/?[ae]\.?|n\.a\.?|nan|null|none|missing|unknown|unavailable|no data|not (available|expected))$",
        @"^(\.{1,3}|…|[-–—]{1,3})$"
    );
    public static readonly Term Provisional = new(
        @"vorl(aeufig|\.|\b)|\bprov\b|geschaetzt|schaetzung",
        @"provis|prelim|estimat|\bflash\b"
    );
    public static readonly Term Forecast = new("prognos|erwartet|vorhersage", "forecast|projected|expected");
    public static readonly Term Status = new(
        "status|qualit|ersatz|wertart|messart|ableseart|kennzeich|geschaetzt",
        @"estimat|\best\b"
    );

    /// <summary>A meter's status for a value that was not measured.</summary>
    public static readonly Term Substituted = new(
        "schaetz|ersatz|fraglich|rechne|ungueltig|nicht |vorlaeufig|gestoert|fehler|unplausib",
        "interpol|estimat|substit|invalid|calculated",
        "^(est|e|s|l2|l3|sub|ew)$"
    );
    public static readonly Term Yes = new("^(ja|j|wahr)$", "^(yes|y|true)$", "^(1|x|✓|✔|☑|☒|√)$");
    public static readonly Term No = new("^(nein|n|falsch)$", "^(no|false)$", "^(0|☐)$");

    // Which way the energy flows

    public static readonly Term Consumption = new("verbrauch|entnahme", @"consum|usage|\b(load|used)\b");
    public static readonly Term FromGrid = new(
        @"bezug|bezogen|gekauft|zukauf|einkauf|netz(entnahme|strom)|\b(vom|aus dem) netz\b|^netz\W*(k?wh\W*)?$",
        @"\bimport(ed)?\b|\bfrom (the )?grid\b|purchas|\b(bought|buy)\b|\bgrid (consumption|usage|use)\b"
            + @"|incoming|offtake|^grid( in)?\W*(k?wh\W*)?$",
        @"(?<![a-z0-9])(a\+|\+a)(?![a-z0-9])"
    );
    public static readonly Term FeedIn = new(
        @"einspeis|eingespeist|ruecklief|rueckspeis|ueberschuss|verkauf|\b(ins|an das|ans|zum) netz\b",
        @"feed.?in|\b(in)?to (the )?grid\b|grid (export|out\b)|outgoing|\breturn(ed)?\b|\b(sold|sell)\b|surplus|inject",
        @"(^|[(\[]|(energie|leistung|arbeit|energy|power) )(a-|-a)(?![a-z0-9])"
    );
    public static readonly Term Generation = new(
        "erzeug|produktion|produziert|(?<!v|ueb)ertrag",
        @"generat|produc(tion|ed)|\byield"
    );

    /// <summary>These name the output only where nothing names a direction, as in "Bezug mit PV".</summary>
    public static readonly Term Panels = new(
        "photovoltaik|wechselrichter|balkonkraftwerk",
        "inverter",
        @"\bpv\d?\b|solar"
    );
    public static readonly Term InwardCode = new("", "", @"(?<![0-9.])1\.(8|9|29)\.[0-9](?![0-9])");
    public static readonly Term OutwardCode = new("", "", @"(?<![0-9.])2\.(8|9|29)\.[0-9](?![0-9])");

    /// <summary>"Export" may also be the name of the download.</summary>
    public static readonly Term Export = new("", @"\bexport(ed)?\b");

    /// <summary>Some operators use these from the customer's side, and others from the grid's.</summary>
    public static readonly Term EitherDirection = new("lieferung|abgabe", @"\bexport(ed)?\b|delivered");
    public static readonly Term DirectionLine = new("richtung", "direction");

    // Which part of the energy

    public static readonly Term Total = new("summe|gesamt", "total", @"\bg\.01\b");

    /// <summary>The day or the night register.</summary>
    public static readonly Term Register = new(
        @"(hoch|nieder|tag|nacht)(tarif|strom)|\b(ht|nt|tag|nacht)\b|tarif [12]\b",
        @"off.?peak|\b(day|night) (rate|tariff)|tariff [12]\b",
        @"\bt[12]\b|(?<![0-9.])[12]\.8\.[1-4](?![0-9])"
    );

    /// <summary>What an energy community leaves for the supplier.</summary>
    public static readonly Term Residual = new(
        @"\brest\b|rest-?(netz|verbrauch|bezug|strom|ueberschuss|menge)",
        "residual|remaining"
    );
    public static readonly Term GridCode = new("netztarif", "", @"\bp\.01\b");
    public static readonly Term Community = new(
        @"eigendeckung|ideell|anteil|gemeinschaft|\b(eeg|beg|gea)\b",
        "community",
        @"\bg\.0[23]"
    );

    /// <summary>Flows between panels, battery and home, which pass no meter.</summary>
    public static readonly Term WithinHome = new(
        @"eigenverbrauch|direkt ?verbrauch|batterie|speicher|akku|(ent|ge)laden|ladung|autark",
        @"self.?(consum|use|suffic)|direct (consum|use)|batter|storage|\b(dis)?charg"
    );

    // What the numbers are

    public static readonly Term Amount = new(
        "energie|menge|wert|arbeit|vorschub|lastg",
        "energy|value|amount",
        @"\bat[0-9x]{6}"
    );
    public static readonly Term Reading = new(
        @"(zaehler|zahler|register|end|anfangs|\b)(staend|stand\b)|kumul",
        "reading|cumul|counter|lifetime"
    );

    /// <summary>Over a meter's number, or over what it showed.</summary>
    public static readonly Term Meter = new("^zaehler$", "^meter$");

    /// <summary>The OBIS code of a counter. Portals also write it over the use that they work out from one.</summary>
    public static readonly Term CounterCode = new("", "", @"(?<![0-9.])[12]\.8\.[0-9](?![0-9])");
    public static readonly Term Opening = new(
        @"anfang|beginn|erste[nr]|\b(alt|vorher|von)\b",
        @"start|opening|initial|\b(old|previous|from)\b"
    );
    public static readonly Term Closing = new(
        @"ende\b|endstand|letzte[nr]|ultimo|\b(neu|nachher|bis)\b",
        @"closing|final|\b(end|new|to)\b"
    );
    public static readonly Term Power = new(@"leistung\b", "power");

    /// <summary>
    /// Cubic metres already corrected for pressure and temperature, which do not take the bill's factor.
    /// </summary>
    public static readonly Term StandardVolume = new(@"\bnorm", "standard", @"\bnm3");
    public static readonly Term Gas = new(@"\b(erd)?gas(verbrauch|zaehler|tag|bezug)?\b|brennwert", "calorific");
    public static readonly Term Electricity = new(@"\bstrom|wirk(energie|leistung|arbeit)", "electric");

    // Numbers that are no energy

    public static readonly Term Identifier = new(
        @"^(\w*(nummer|nr\.?)|zaehlpunkt\w*|zaehler|anlage|jahr|monat|tag|stunde|woche|\w*intervall?|dauer.*|tarif|plz)$| nr\.?$|zeitstempel",
        "^(id|year|month|day|hour)$| (id|number)$|timestamp",
        "^(#|obis.*)$"
    );
    public static readonly Term Money = new(
        "preis|kosten|betrag|verguetung",
        "price|cost|compensation|revenue",
        @"€|\beur(o)?\b|\bct\b|\bcent\b"
    );
    public static readonly Term OtherQuantity = new(
        "temperatur|blind|brennwert|zustandszahl|faktor|spannung|ladezustand",
        "reactive|factor|voltage",
        @"%|°|var\b|varh|/\s?n?m3|co2"
    );

    /// <summary>An extreme, a mean or another period's figure. A mean power is the interval's own.</summary>
    public static readonly Term Statistic = new(
        @"spitze\b|hoechst|vorjahr|vormonat|vorperiode|vergleich|prognose",
        @"\bmax(imum|imal\w*)?\b|\bminim|previous(?! reading)|forecast",
        @"^(?!.*(leistung|power|\bk?w\b)).*([ø∅⌀]|durchschnitt|average|\bavg\b)"
    );

    /// <summary>A line about the customer, whose words say nothing of the values.</summary>
    public static readonly Term CustomerLine = new("^(kunde|name|firma|adresse|anschrift)", "^(customer|address)");

    /// <summary>A column that says whose values a row holds.</summary>
    public static readonly Term SeriesKey = new(
        @"kennzahl|zaehlpunkt|zaehler.?n|anlage|richtung|\btyp\b|\bart\b|tarif|register|einheit|gemeinschaft",
        @"direction|\btype\b|\bunit\b|meter|entity",
        "obis"
    );

    // Customer lists

    public static readonly Term Tick = new("", "", "^(x|✓|✔|☑|☒|√)$");
    public static readonly Term CubicMetres = new("kubikmeter", "cubic met", @"\bn?m3\b");
    public static readonly Term ElectricityProduct = new(@"strom\b|^elektrizitaet$", @"^power$|\belectricity\b");
    public static readonly Term BestChoice = new(@"\b(beste|guenstigste)s?\b", @"\b(best|cheapest)\b");
    public static readonly Term HouseProfile = new(@"einfamilienhaus|\b(haus|efh)\b", @"\bhouse\b");
    public static readonly Term FlatProfile = new("wohnung", @"\b(flat|apartment)\b");
    public static readonly Term BusinessProfile = new(@"\b(betrieb|gewerbe)", "business");
    public static readonly Term CookingProfile = new(@"^(nur )?(kochen|warmwasser)", "^(cooking|hot water)");
    public static readonly Term HouseholdProfile = new("haushalt(?!.*(pv|photovoltaik))", "household(?!.*solar)");
    public static readonly Term SolarProfile = new(@"\b(pv|photovoltaik)(?!.*speicher)", "solar(?!.*battery)");
    public static readonly Term SolarAndBatteryProfile = new(@"\b(pv|photovoltaik).*speicher", "solar.*battery");
    public static readonly Term FarmProfile = new("landwirt", @"\bfarm");

    // Prices and indices

    public static readonly Term Price = new("wert|preis|kurs", "value|price|index", "mwh");
    public static readonly Term NoPrice = new(
        @"menge|umsatz|aenderung|^(jahr|nr)\.?$",
        "volum|change|trades|interest|^(year|id)$",
        "%|^#$"
    );
    public static readonly Term Cents = new("", "", @"\b(ct|cent)\b|/\s?kwh");
    public static readonly Term PerMwh = new("", "", @"/\s?mwh");
    public static readonly Term OtherCurrency = new("", "", @"\b(usd|gbp|chf|czk|huf|pln|dkk|sek|nok)\b|[$£]");
    public static readonly Term Delivery = new("liefer|kontrakt|produkt|faellig", "deliver|contract|product|maturity");
    public static readonly Term Trading = new("handel", "trad");
    public static readonly Term Settlement = new("abrechnung", "settle");
    public static readonly Term ClosingPrice = new("schluss", "clos|last");
    public static readonly Term Base = new("grundlast", "base");
    public static readonly Term Net = new("netto", @"\bnet\b");
    public static readonly Term Gross = new("brutto|inkl", @"\bgross\b|incl");

    /// <summary>A column that says which market, auction or index a row's price is of.</summary>
    public static readonly Term MarketKey = new(
        @"gebiet|zone|\bland\b|markt|auktion|produkt|reihe|^index$",
        "area|country|market|sequence|auction|product|series|hub"
    );
    public static readonly Term Austria = new("oesterreich", "austria", @"(?<![/-])\bat\b(?![/-])|\b(aut|apg)\b|10yat");
    public static readonly Term CountryHeading = new(
        "^(land|staat|gebotszone|preiszone)$",
        "^(country|(price )?area|bidding zone)$"
    );
    public static readonly Term BaseYearHeading = new("^basis(jahr)?$", "^base year$");
    public static readonly Term GermanHub = new("deutschland", "germany|trading hub", @"\bthe\b");
    public static readonly Term OtherHub = new("", "", @"\b(ttf|peg|psv|nbp|ztp)\b");
    public static readonly Term OtherCountry = new(
        "deutschland|luxemburg|schweiz|italien|frankreich|belgien|niederlande|daenemark|norwegen|schweden|finnland|polen|tschechien|slowakei|slowenien|ungarn|kroatien|spanien|rumaenien|anrainer|eurozone|euroraum",
        "germany|luxembourg|switzerland|italy|france|belgium|netherlands|denmark|norway|sweden|finland|poland|czech|slovak|slovenia|hungary|croatia|spain|romania|euro area",
        @"\bbzn\W(?!at\b)|\bde[-/ ](at[-/])?lu\b"
    );

    /// <summary>Too short to be trusted in a title, where "de" may be the end of an address.</summary>
    public static readonly Term OtherCountryCode = new(
        "",
        "",
        @"(?<![.\w])(de|ch|fr|nl|be|it|pl|cz|sk|si|hu|hr|es|fi|dk[12]?|se[1-4]|no[1-5])(?![.\w])"
    );
    public static readonly Term CoupledAuction = new(
        @"gekoppelt|kopplung|\bmc auktion",
        @"coupl|\bmc auction|sequence 1\b",
        "sdac"
    );
    public static readonly Term OtherAuction = new(
        @"ausgleichs|regelenergie|sequenz [2-9]\b",
        @"intra.?day|imbalance|sequence [2-9]\b",
        @"10:15|\bexaa\b|\bida[1-3]\b"
    );
    public static readonly Term Sequence = new("sequenz", "sequence");
    public static readonly Term BiddingZone = new("", "", @"^bzn\W");
    public static readonly Term Peak = new("spitzenlast", @"\b(off.?)?peak");
    public static readonly Term DayAhead = new("", @"day.?ahead|spot");
    public static readonly Term FrontMonth = new(
        "front.?monat|monatsfuture",
        "front.?month|month.?ahead|month(ly)? future"
    );
    public static readonly Term BasisHeading = new("^grundlage$", "^basis$");
    public static readonly Term Published = new("^(veroeffentlicht|endgueltig)$", "^(published|final)$");
    public static readonly Term Futures = new(@"\btermin(markt|preis|kontrakt)", "future");
    public static readonly Term OtherGasProduct = new(
        @"\b(front)?(quartal|saison)|frontjahr",
        @"day.?ahead|within.?day|spot|(front.?)?(quarter|season)|front.?year",
        "ceghi?x|ceghedi"
    );
    public static readonly Term Normalised = new("normiert|punkte", "normali[sz]ed|points", @"\bfm ?22\b");
    public static readonly Term YearlyMean = new(@"12.?monat|gleitend", "12.?month|moving", @"\bma\W*12");
    public static readonly Term OtherMean = new(
        "monats(wert|index)|gewichtet",
        "monthly (value|index)",
        @"\bma\W*[369]\b"
    );

    // The indices by name

    public static readonly Term Cegh = new("", "", @"cegh|\bvtp\b");
    public static readonly Term Egix = new("", "", "egix");
    public static readonly Term Epex = new("", "", "epex");
    public static readonly Term Oegpi = new("gaspreisindex", "", @"\boe?gpi");
    public static readonly Term Vpi = new(@"(?<!harmonisierter )verbraucherpreis", "consumer price", @"\b(vpi|cpi)");
    public static readonly Term Klassik = new("klassik", "");
    public static readonly Term OtherIndex = new(
        "strompreisindex|harmonisiert|grosshandelspreisindex|baukosten|erzeugerpreis|tariflohn",
        "harmoni[sz]ed|brent",
        @"\b(ttf|ncg|gaspool|psv|nbp|oe?spi|hvpi|hicp|ghpi|epi|phelix)\b|trading hub"
    );
}
