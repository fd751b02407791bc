using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>Every field of a sheet, within <see cref="SheetLimits"/>. Names are those of the tariff files.</summary>
/// <param name="commodity">Null until it is chosen.</param>
/// <param name="kind">The chosen kind of formula.</param>
internal sealed class SheetInputs(ReferenceData data, Commodity? commodity, string kind, bool isListed)
{
    // A market list's columns can hold no others.
    private static readonly string[] ListedKinds = ["held-price", "index-floater", "hourly-spot"];

    /// <summary>What every sheet needs.</summary>
    public IReadOnlyList<Input> Prices => [new DayInput("validFrom") { Required = true }, Pricing(), BaseFee()];

    /// <summary>What a sheet may have; the page folds each away.</summary>
    public IReadOnlyList<Input> Extras => [Eligibility(), Bonus(), Discount(), BonusPackages(), Terms()];

    public GroupInput All => new("sheet", [.. Prices, .. Extras]) { Required = true };

    public static string NameOf(OfferKind kind) => T($"Catalogue.OfferKind.{kind}");

    private GroupInput Pricing()
    {
        var offered = FigureJson.StrategyKinds.Keys.Where(id => !isListed || id == kind || ListedKinds.Contains(id));
        var kinds = offered.Select(id => new Choice(id, T($"Catalogue.Kind.{id}")));
        return RequiredGroup("pricing", [Choose("kind", [.. kinds]), .. Formula()]);
    }

    private IEnumerable<Input> Formula() =>
        kind switch
        {
            "fixed-price" => [Price("workPrice"), Whole("guaranteeMonths", SheetLimits.TermMonths)],
            "futures-floater" => [MarketSeries(), Markup()],
            "spot-floater" => [MarketSeries(), Plain("factor", SheetLimits.Factor), Markup()],
            "capped-floater" => [MarketSeries(), Lag(), Markup(), Series("capSeries", SheetLimits.IsWorkPrice)],
            "chained-index" =>
            [
                Series("series", SheetLimits.GivesRatios),
                new MonthInput("anchorMonth") { Required = true },
                Price("anchorPrice"),
            ],
            "indexed-guarantee" =>
            [
                Price("workPrice"),
                Whole("guaranteeMonths", SheetLimits.TermMonths, required: true),
                Whole("quietMonths", SheetLimits.TermMonths, required: true),
                ChangeMonths(),
                Clause("workPriceClause"),
                Clause("baseFeeClause"),
            ],
            "held-price" => [HeldKind(), Price("workPrice"), Whole("guaranteeMonths", SheetLimits.TermMonths)],
            "index-floater" =>
            [
                Number("seenPrice", NumberStyle.CtPerKwh, "ct/kWh", SheetLimits.WorkPrice, required: false),
                Series("series", series => SheetLimits.CanBeFollowed(series) && IsOfCommodity(series)),
                Lag(),
                Plain("factor", SheetLimits.Factor),
                Markup(),
                new FlagInput("isImplied"),
            ],
            "hourly-spot" =>
            [
                MarketSeries(),
                Plain("factor", SheetLimits.Factor),
                Markup(),
                new FlagInput("isImplied"),
            ],
            _ => [],
        };

    private bool IsOfCommodity(IndexSeries series) => commodity is null || series.Commodity == commodity;

    private static ChoiceInput HeldKind()
    {
        var kinds = Enum.GetValues<OfferKind>().Where(held => held != OfferKind.HourlySpot);
        return Choose("listedAs", [.. kinds.Select(held => new Choice(Choice.ValueOf(held), NameOf(held)))]);
    }

    private static GroupInput Bonus() =>
        new(
            "bonus",
            Euros("euros"),
            Number("percent", NumberStyle.Percent, "%", SheetLimits.Percent, required: false),
            Number("ctPerKwh", NumberStyle.CtPerKwh, "ct/kWh", SheetLimits.BonusCtPerKwh, required: false),
            Whole("freeDays", SheetLimits.FreeDays),
            new MonthInput("until")
        );

    private static SetInput ChangeMonths()
    {
        var months = Enumerable.Range(1, 12).Select(month => new Choice($"{month}", Show.MonthName(month)));
        return new SetInput("changeMonths", [.. months]) { Required = true };
    }

    private GroupInput Clause(string name)
    {
        var units = Choice.AllOf<ThresholdUnit>(unit =>
            unit == ThresholdUnit.Percent ? "%" : Names.Of(IndexUnit.Points)
        );
        var fixedBase = new GroupInput(
            "fixedBase",
            new DayInput("signedFrom") { Required = true },
            new DayInput("signedTo") { Required = true },
            Plain("value", SheetLimits.IndexPoints)
        );
        return RequiredGroup(
            name,
            Series("series", SheetLimits.GivesRatios),
            Lag(),
            Plain("threshold", SheetLimits.Threshold),
            Choose("thresholdUnit", units),
            fixedBase
        );
    }

    private GroupInput BaseFee() =>
        RequiredGroup(
            "baseFee",
            Euros("amount", required: true),
            Choose("per", Choice.AllOf<FeeInterval>(interval => T($"Common.Per.{interval}"))),
            Euros("withOneOption"),
            Euros("withNeitherOption"),
            new GroupInput(
                "mayFollow",
                Series("series", SheetLimits.IsInPoints),
                Plain("basePoints", SheetLimits.IndexPoints)
            )
        );

    private GroupInput Eligibility()
    {
        var states = Enum.GetValues<State>().Select(state => new Choice(state.ToString(), Names.Of(state)));
        var areas = commodity is { } chosen ? data.Charges.AreasOf(chosen) : [];
        return new GroupInput(
            "eligibility",
            Kwh("minKwh"),
            Kwh("maxKwh"),
            new FlagInput("needsDirectDebit"),
            new FlagInput("needsEInvoice"),
            new SetInput("states", [.. states]),
            new SetInput("areas", [.. areas.Select(area => new Choice(area, area))]) { IsNullIfEmpty = true }
        );
    }

    private static GroupInput Discount() =>
        new(
            "discount",
            Whole("freeDays", SheetLimits.FreeDays),
            new FlagInput("countsLeapDay"),
            new FlagInput("coversBaseFee"),
            new FlagInput("newCustomersOnly"),
            new ListInput("tiers", Kwh("fromKwh", required: true), Kwh("belowKwh"), Percent("percent"))
        );

    private static ListInput BonusPackages()
    {
        var fuel = new GroupInput(
            "fuel",
            Number("ctPerLitre", NumberStyle.CtPerKwh, "ct", SheetLimits.CtPerLitre),
            Number("maxLitres", NumberStyle.Litres, "l", SheetLimits.Litres)
        );
        var carWash = new GroupInput(
            "carWash",
            Euros("eur", required: true),
            Euros("higherEur", required: true),
            Kwh("higherAboveKwh", required: true)
        );
        return new ListInput(
            "bonusPackages",
            new TextInput("id") { Required = true },
            Whole("freeDays", SheetLimits.FreeDays),
            Wording("name", isLong: false),
            fuel,
            carWash
        );
    }

    private static GroupInput Terms()
    {
        var billings = Choice.AllOf<NetworkBilling>(billing => T($"Sheet.NetworkBilling.{billing}"));
        var instalmentRules = Choice.AllOf<InstalmentRule>(rule => T($"Offer.InstalmentRule.{rule}"));
        var topics = Choice.AllOf<NoteTopic>(topic => T($"Catalogue.Topic.{topic}"));
        return new GroupInput(
            "terms",
            Whole("minimumTermMonths", SheetLimits.TermMonths),
            Whole("noticeWeeks", SheetLimits.NoticeWeeks),
            new ChoiceInput("networkBilling", billings),
            new ChoiceInput("instalment", instalmentRules),
            new FlagInput("isBasicSupply"),
            new FlagInput("offersMonthlyBills"),
            Mix(),
            new ListInput("notes", Choose("topic", topics), Wording("text", isLong: true))
        );
    }

    private static GroupInput Mix()
    {
        var sources = Choice.AllOf<EnergySource>(source => T($"Sheet.Source.{source}"));
        return new GroupInput(
            "mix",
            Whole("year", SheetLimits.MixYear, required: true),
            Number("co2GramsPerKwh", NumberStyle.Plain, "g/kWh", SheetLimits.Co2GramsPerKwh),
            new ListInput("shares", Choose("source", sources), Percent("percent")) { Required = true }
        );
    }

    private static GroupInput RequiredGroup(string name, params IReadOnlyList<Input> members) =>
        new(name, members) { Required = true };

    private static GroupInput Wording(string name, bool isLong) =>
        RequiredGroup(
            name,
            new TextInput("de", isLong) { Required = true },
            new TextInput("en", isLong) { Required = true }
        );

    private static ChoiceInput Choose(string name, IReadOnlyList<Choice> choices) =>
        new(name, choices) { Required = true };

    private ChoiceInput Series(string name, Func<IndexSeries, bool> fits) =>
        Choose(name, [.. data.Market.Series.Where(fits).Select(series => new Choice(series.Id, Names.Of(series)))]);

    private ChoiceInput MarketSeries() => Series("series", SheetLimits.IsMarketPrice);

    private static WholeInput Lag() => Whole("lagMonths", SheetLimits.LagMonths, required: true);

    private static NumberInput Markup() => Number("markup", NumberStyle.CtPerKwh, "ct/kWh", SheetLimits.Markup);

    private static NumberInput Price(string name) =>
        Number(name, NumberStyle.CtPerKwh, "ct/kWh", SheetLimits.WorkPrice);

    private static NumberInput Percent(string name) => Number(name, NumberStyle.Percent, "%", SheetLimits.Percent);

    private static NumberInput Plain(string name, SheetLimit limit) =>
        Number(name, NumberStyle.Plain, unit: null, limit);

    private static NumberInput Euros(string name, bool required = false) =>
        Number(name, NumberStyle.Fee, "€", SheetLimits.Euros, required);

    private static NumberInput Kwh(string name, bool required = false) =>
        Number(name, NumberStyle.Kwh, "kWh", SheetLimits.Kwh, required);

    private static NumberInput Number(
        string name,
        NumberStyle style,
        string? unit,
        SheetLimit limit,
        bool required = true
    ) => new(name, style, unit, limit.Least, limit.Most) { Required = required };

    private static WholeInput Whole(string name, SheetLimit limit, bool required = false) =>
        new(name, (int)limit.Least, (int)limit.Most) { Required = required };
}
