using System.Globalization;
using System.Text.RegularExpressions;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Words;
using static TariffCompare.Files.Words.Vocabulary;

namespace TariffCompare.Files.Indices;

/// <summary>What tells each series from the files that look like it.</summary>
internal static partial class Traits
{
    private static readonly Term[] Names = [Cegh, Egix, Epex, Oegpi, Vpi, Klassik, OtherIndex];

    private static readonly Trait[] InAustria =
    [
        Of(Austria, OtherCountry),
        Of(Austria, OtherCountryCode) with
        {
            IsOnlyForHeadings = true,
        },
    ];

    private static readonly Trait[] GasFutures =
    [
        Of(FrontMonth, OtherGasProduct),
        Of(PerMwh, Normalised) with
        {
            IsOnlyForHeadings = true,
        },
    ];

    private static readonly Dictionary<IndexSeries, Trait[]> BuiltIn = new()
    {
        [IndexSeries.Cegh4Day] = [Named(Cegh), .. InAustria, .. GasFutures],
        [IndexSeries.CeghMonth] = [Named(Cegh), .. InAustria, .. GasFutures],
        [IndexSeries.Egix] = [Named(Egix), Of(GermanHub, OtherHub), .. GasFutures],
        [IndexSeries.EpexAtBase] =
        [
            Named(Epex),
            .. InAustria,
            Of(CoupledAuction, OtherAuction),
            Of(Base, Peak),
            Of(DayAhead, Futures),
            Of(Electricity, Gas),
        ],
        [IndexSeries.Oegpi] = [Named(Oegpi), Of(YearlyMean, OtherMean), BasedOn(2019)],
        [IndexSeries.Vpi2020] = [Named(Vpi), .. InAustria, BasedOn(2020)],
        [IndexSeries.Vpi2015] = [Named(Vpi), .. InAustria, BasedOn(2015)],
        [IndexSeries.GrazKlassik] = [Named(Klassik), Of(Net, Gross)],
    };

    /// <summary>Of a series that an admin added, only the name is known.</summary>
    public static IReadOnlyList<Trait> Of(IndexSeries series)
    {
        if (series.Added is not { } added)
        {
            return BuiltIn[series];
        }

        var name = Folded.Of(added.Name);
        var ownWords = Folded.Of($"{added.Name} {series.Id}");
        var otherNames = Names.Where(other => other != OtherIndex && !other.IsIn(ownWords)).ToList();
        return
        [
            new Trait(
                text => text.Contains(name, StringComparison.Ordinal),
                text => otherNames.Exists(other => other.IsIn(text))
            ),
        ];
    }

    public static bool IsAustrian(IndexSeries series) => Of(series).Contains(InAustria[0]);

    private static Trait Of(Term own, Term other) => new(own.IsIn, other.IsIn);

    private static Trait Named(Term own) => new(own.IsIn, text => Names.Any(name => name.IsIn(text)));

    private static Trait BasedOn(int year) =>
        new(text => BaseYearsIn(text).Contains(year % 100), text => BaseYearsIn(text).Any());

    // Only the last two digits, since Statistik Austria writes "VPI 86" as well as "VPI 2020".
    private static IEnumerable<int> BaseYearsIn(string folded) =>
        BaseYear().Matches(folded).Select(match => int.Parse(match.Groups["year"].Value, CultureInfo.InvariantCulture));

    // "VPI 2020" and "2020=100" name a base year; "VPI 2021-2026" names the time that a table covers.
    [GeneratedRegex(
        """
            (?:vpi|cpi|gpi|preisindex|price\ index|basis(?:jahr)?|base(?:\ year)?)
                \W{0,3}(?:19|20)?(?<year>[0-9]{2})(?![0-9]|\s?(?:[-–/]|bis)\s?[0-9])
            | (?:19|20)(?<year>[0-9]{2})\s?=\s?100
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex BaseYear();
}
