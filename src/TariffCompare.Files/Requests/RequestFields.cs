using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Requests;

/// <summary>
/// The fields of a request, named and read once for page, API and customer list. A field that is left open keeps the
/// default of <see cref="ComparisonRequest"/>, and its limits are those of <see cref="RequestRules"/>.
/// </summary>
internal static class RequestFields
{
    [ListColumn("energieart sparte energie energietraeger medium", Fallbacks = "produkt product art")]
    public const string Commodity = "commodity";

    [ListColumn("plz postleitzahl zip zipcode postalcode")]
    public const string Postcode = "postcode";

    [ListColumn(
        "verbrauch jahresverbrauch consumption annualconsumption yearlyconsumption",
        Units = ListColumnAttribute.KwhUnits
    )]
    public const string AnnualKwh = "annualKwh";

    [ListColumn("beginn lieferbeginn vertragsbeginn lieferstart startdatum ab startdate")]
    public const string Start = "start";

    [ListColumn("monate laufzeit laufzeitmonate")]
    public const string Months = "months";

    [ListColumn("netzgebiet netzbereich")]
    public const string NetworkArea = "networkArea";

    [ListColumn("profil lastprofil")]
    public const string Profile = "profile";

    public const string MonthlyKwh = "monthlyKwh";

    [ListColumn("viertelstundenmessung viertelstundenwerte viertelstundenzaehler")]
    public const string QuarterHourMetering = "quarterHourMetering";

    public const string MonthlyLoad = "monthlyLoad";

    [ListColumn("lastschrift sepa bankeinzug")]
    public const string DirectDebit = "directDebit";

    [ListColumn("erechnung")]
    public const string EInvoice = "eInvoice";

    [ListColumn("neukunde")]
    public const string NewCustomer = "newCustomer";

    [ListColumn("rabatte")]
    public const string OneOffDiscounts = "oneOffDiscounts";

    [ListColumn("bonuspaket")]
    public const string BonusPackage = "bonusPackage";

    [ListColumn("tanken tankenimjahr tankenliter")]
    public const string FuelLitresPerYear = "fuelLitresPerYear";

    [ListColumn("autowaesche waescheimjahr autowaescheeur")]
    public const string CarWashEurPerYear = "carWashEurPerYear";

    [ListColumn("unterschriebenam vertragsabschluss")]
    public const string SignedOn = "signedOn";

    [ListColumn("weitergabe")]
    public const string IncreasePassThrough = "increasePassThrough";

    public const string OwnContract = "ownContract";

    [ListColumn("workpricectperkwh arbeitspreisnetto arbeitspreisnettoctkwh")]
    public const string OwnWorkPrice = "ownContract.workPriceCtPerKwh";

    [ListColumn("basefeeeurperyear grundpreisnettoprojahr grundpreisnettojahr")]
    public const string OwnBaseFee = "ownContract.baseFeeEurPerYear";

    [ListColumn("owntariff eigenertarifid")]
    public const string OwnTariff = "ownContract.tariff";

    [ListColumn("tarifids")]
    public const string Tariffs = "tariffs";

    // No column of a list: in an Austrian address, "Top" is the number of the flat.
    public const string Top = "top";

    [ListColumn("szenario")]
    public const string Scenario = "scenario";

    [ListColumn("wissensstand")]
    public const string AsOf = "asOf";

    public const string IndexValues = "indexValues";

    [ListColumn("marktaenderung")]
    public const string MarketChangePercent = "marketChangePercent";

    /// <summary>A field that cannot be read is refused at the source. No limit is checked yet.</summary>
    public static ComparisonRequest Read(IRequestSource source, LocalDate defaultStart)
    {
        var usual = new ComparisonRequest
        {
            Commodity = source.Commodity(),
            Postcode = source.Postcode(),
            AnnualKwh = source.RequiredNumber(AnnualKwh, NumberStyle.Kwh),
            Start = source.Day(Start) ?? defaultStart,
        };
        return usual with
        {
            Months = source.WholeNumber(Months) ?? usual.Months,
            NetworkArea = source.Text(NetworkArea),
            Profile = ReadProfile(source, usual),
            MonthlyKwh = source.NumbersByMonth(MonthlyKwh),
            QuarterHourMetering = source.Flag(QuarterHourMetering) ?? usual.QuarterHourMetering,
            MonthlyLoad = source.MonthlyLoad(),
            DirectDebit = source.Flag(DirectDebit) ?? usual.DirectDebit,
            EInvoice = source.Flag(EInvoice) ?? usual.EInvoice,
            NewCustomer = source.Flag(NewCustomer) ?? usual.NewCustomer,
            OneOffDiscounts = source.Flag(OneOffDiscounts) ?? usual.OneOffDiscounts,
            BonusPackage = source.Text(BonusPackage),
            FuelLitresPerYear = source.Number(FuelLitresPerYear, NumberStyle.Litres) ?? usual.FuelLitresPerYear,
            CarWashEurPerYear = source.Number(CarWashEurPerYear, NumberStyle.Euros) ?? usual.CarWashEurPerYear,
            SignedOn = source.Day(SignedOn),
            IncreasePassThrough = source.Number(IncreasePassThrough, NumberStyle.Plain) ?? usual.IncreasePassThrough,
            OwnContract = source.OwnContract(),
            OwnTariff = source.Text(OwnTariff),
            Tariffs = source.Words(Tariffs),
            Top = source.WholeNumber(Top),
            Scenario = ReadScenario(source) ?? usual.Scenario,
            AsOf = source.Month(AsOf),
            IndexValues = source.IndexValues(),
            MarketChangePercent = source.Number(MarketChangePercent, NumberStyle.Percent) ?? usual.MarketChangePercent,
        };
    }

    /// <summary>Both net prices of the current contract, for a source that has either.</summary>
    public static OwnContract ReadOwnPrices(IRequestSource source)
    {
        var workPrice = source.RequiredNumber(OwnWorkPrice, NumberStyle.CtPerKwh);
        var baseFee = source.RequiredNumber(OwnBaseFee, NumberStyle.Fee);
        return new OwnContract(workPrice, baseFee);
    }

    private static decimal RequiredNumber(this IRequestSource source, string field, NumberStyle style)
    {
        var number = source.Number(field, style);
        if (number is null)
        {
            source.RefuseAsMissing(field);
        }

        return number ?? 0;
    }

    private static Scenario? ReadScenario(IRequestSource source)
    {
        switch (source.Keyword(Scenario))
        {
            case null:
                return null;
            case "stay":
                return Engine.Comparing.Scenario.Stay;
            case "settle":
                return Engine.Comparing.Scenario.Settle;
            default:
                source.Refuse(new NotOneOf(Scenario, ["stay", "settle"]));
                return null;
        }
    }

    private static LoadProfile? ReadProfile(IRequestSource source, ComparisonRequest request)
    {
        if (source.Keyword(Profile) is not { } id)
        {
            return null;
        }

        var profile = LoadProfile.Find(id);
        if (profile is null)
        {
            var choices = LoadProfile.Of(request.Commodity);
            source.Refuse(new NotOneOf(Profile, [.. choices.Select(known => known.Id)]));
        }

        return profile;
    }
}
