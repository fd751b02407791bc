using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>Every field of a sheet, with its limits. Names are those of the tariff files.</summary>
internal static class SheetInputs
{
    /// <summary>What every sheet needs.</summary>
    public static IReadOnlyList<Input> Prices(string kind) =>
        [
            new DayInput("validFrom") { Required = true },
            new GroupInput(
                "pricing",
                [
                    Choose(
                        "kind",
                        [.. FigureJson.StrategyKinds.Keys.Select(id => new Choice(id, T($"Catalogue.Kind.{id}")))]
                    ),
                    .. Pricing(kind),
                ]
            )
            {
                Required = true,
            },
            new GroupInput(
                "baseFee",
                Euros("amount", required: true),
                Choose("per", Choice.AllOf<FeeInterval>(interval => T($"Common.Per.{interval}"))),
                Euros("withOneOption"),
                Euros("withNeitherOption"),
                new GroupInput(
                    "mayFollow",
                    Series("series", series => series.Unit == IndexUnit.Points),
                    Points("basePoints")
                )
            )
            {
                Required = true,
            },
        ];

    /// <summary>What a sheet may have; the page folds each away.</summary>
    public static IReadOnlyList<Input> Extras =>
        [
            new GroupInput(
                "eligibility",
                Kwh("minKwh"),
                Kwh("maxKwh"),
                new FlagInput("needsDirectDebit"),
                new FlagInput("needsEInvoice"),
                new SetInput(
                    "states",
                    [.. Enum.GetValues<State>().Select(state => new Choice(state.ToString(), Names.Of(state)))]
                )
            ),
            new GroupInput(
                "discount",
                new WholeInput("freeDays", 0, 365),
                new FlagInput("countsLeapDay"),
                new FlagInput("coversBaseFee"),
                new FlagInput("newCustomersOnly"),
                new ListInput("tiers", Kwh("fromKwh", required: true), Kwh("belowKwh"), Percent("percent"))
            ),
            new ListInput(
                "bonusPackages",
                new TextInput("id") { Required = true },
                new WholeInput("freeDays", 0, 365),
                Wording("name", isLong: false),
                new GroupInput(
                    "fuel",
                    new NumberInput("ctPerLitre", NumberStyle.CtPerKwh, "ct", 0, 200) { Required = true },
                    new NumberInput("maxLitres", NumberStyle.Litres, "l", 0, 1_000_000) { Required = true }
                ),
                new GroupInput(
                    "carWash",
                    Euros("eur", required: true),
                    Euros("higherEur", required: true),
                    Kwh("higherAboveKwh", required: true)
                )
            ),
            new GroupInput(
                "terms",
                new WholeInput("minimumTermMonths", 0, 120),
                new WholeInput("noticeWeeks", 0, 52),
                new ChoiceInput(
                    "networkBilling",
                    Choice.AllOf<NetworkBilling>(billing => T($"Sheet.NetworkBilling.{billing}"))
                ),
                new ChoiceInput("instalment", Choice.AllOf<InstalmentRule>(rule => T($"Offer.InstalmentRule.{rule}"))),
                new FlagInput("isBasicSupply"),
                new FlagInput("offersMonthlyBills"),
                new GroupInput(
                    "mix",
                    new WholeInput("year", 2000, 2050) { Required = true },
                    new NumberInput("co2GramsPerKwh", NumberStyle.Plain, "g/kWh", 0, 2_000) { Required = true },
                    new ListInput(
                        "shares",
                        Choose("source", Choice.AllOf<EnergySource>(source => T($"Sheet.Source.{source}"))),
                        Percent("percent")
                    )
                    {
                        Required = true,
                    }
                ),
                new ListInput(
                    "notes",
                    Choose("topic", Choice.AllOf<NoteTopic>(topic => T($"Catalogue.Topic.{topic}"))),
                    Wording("text", isLong: true)
                )
            ),
        ];

    private static IEnumerable<Input> Pricing(string kind) =>
        kind switch
        {
            "fixed-price" => [Price("workPrice"), new WholeInput("guaranteeMonths", 0, 120)],
            "futures-floater" => [MarketSeries, Markup],
            "spot-floater" =>
            [
                MarketSeries,
                new NumberInput("factor", NumberStyle.Plain, null, 0.1m, 5) { Required = true },
                Markup,
            ],
            "capped-floater" =>
            [
                MarketSeries,
                Months("lagMonths", 12),
                Markup,
                Series("capSeries", series => series.Unit == IndexUnit.CtPerKwh),
            ],
            "chained-index" =>
            [
                PositiveSeries,
                new MonthInput("anchorMonth") { Required = true },
                Price("anchorPrice"),
            ],
            "indexed-guarantee" =>
            [
                Price("workPrice"),
                Months("guaranteeMonths", 120),
                Months("quietMonths", 120),
                new SetInput(
                    "changeMonths",
                    [.. Enumerable.Range(1, 12).Select(month => new Choice($"{month}", Show.MonthName(month)))]
                )
                {
                    Required = true,
                },
                Clause("workPriceClause"),
                Clause("baseFeeClause"),
            ],
            _ => [],
        };

    private static ChoiceInput MarketSeries => Series("series", series => series.Unit == IndexUnit.EurPerMwh);

    // These formulas divide by the index.
    private static ChoiceInput PositiveSeries =>
        Series("series", series => series.Minimum > 0 && series.Unit != IndexUnit.CtPerKwh);

    private static NumberInput Markup => new("markup", NumberStyle.CtPerKwh, "ct/kWh", -20, 100) { Required = true };

    private static GroupInput Clause(string name) =>
        new(
            name,
            PositiveSeries,
            Months("lagMonths", 12),
            new NumberInput("threshold", NumberStyle.Plain, null, 0, 1_000) { Required = true },
            Choose(
                "thresholdUnit",
                Choice.AllOf<ThresholdUnit>(unit => unit == ThresholdUnit.Percent ? "%" : Names.Of(IndexUnit.Points))
            ),
            new GroupInput(
                "fixedBase",
                new DayInput("signedFrom") { Required = true },
                new DayInput("signedTo") { Required = true },
                Points("value")
            )
        )
        {
            Required = true,
        };

    private static GroupInput Wording(string name, bool isLong) =>
        new(name, new TextInput("de", isLong) { Required = true }, new TextInput("en", isLong) { Required = true })
        {
            Required = true,
        };

    private static ChoiceInput Choose(string name, IReadOnlyList<Choice> choices) =>
        new(name, choices) { Required = true };

    private static ChoiceInput Series(string name, Func<IndexSeries, bool> fits) =>
        Choose(name, [.. IndexSeries.All.Where(fits).Select(series => new Choice(series.Id, Names.Of(series)))]);

    private static NumberInput Price(string name) =>
        new(name, NumberStyle.CtPerKwh, "ct/kWh", 0.5m, 200) { Required = true };

    private static NumberInput Points(string name) =>
        new(name, NumberStyle.Plain, null, 1, 100_000) { Required = true };

    private static NumberInput Percent(string name) => new(name, NumberStyle.Percent, "%", 0, 100) { Required = true };

    private static NumberInput Euros(string name, bool required = false) =>
        new(name, NumberStyle.Fee, "€", 0, 10_000) { Required = required };

    private static NumberInput Kwh(string name, bool required = false) =>
        new(name, NumberStyle.Kwh, "kWh", 0, 10_000_000) { Required = required };

    private static WholeInput Months(string name, int most) => new(name, 0, most) { Required = true };
}
