using TariffCompare.Files.Customers;
using TariffCompare.Files.Requests;
using static TariffCompare.Web.Shared.Problems.FileProblems;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Counts a list's rows as they are priced, and words all that its offers alone would not tell.</summary>
/// <param name="report">Gets a sentence for each row without an offer.</param>
internal sealed class ListFindings(CustomerList list, LocalDate today, Action<string> report)
{
    private const int MostNamed = 30;

    private readonly CellWarnings cellWarnings = new();
    private readonly HashSet<(string Tariff, Obstacle Missing)> missingValues = [];
    private readonly List<string> oddPrices = [];
    private readonly Dictionary<Commodity, LocalDate?> marketDates = [];

    private int oddPriceCount;

    public int Customers { get; private set; }

    public int BadRows { get; private set; }

    /// <summary>Sound rows for which every tariff is ruled out.</summary>
    public int WithoutOffer { get; private set; }

    public int WithOffer => Customers - BadRows - WithoutOffer;

    /// <summary>What concerns the list as a whole, once it has been read.</summary>
    public IEnumerable<string> Notes => AgeNotes.Concat(FileNotes);

    public IEnumerable<string> AgeNotes => marketDates.Select(AgeNote).OfType<string>();

    public IEnumerable<string> FileNotes =>
        [
            .. cellWarnings.Notes,
            .. Ignored("Lists.IgnoredColumns", list.IgnoredColumns),
            .. Ignored("Lists.IgnoredSheets", list.IgnoredSheets),
            .. oddPrices,
            .. oddPriceCount > MostNamed
                ? [T("Lists.MoreOddPrices", oddPriceCount - MostNamed)]
                : Array.Empty<string>(),
            .. missingValues
                .Take(MostNamed)
                .Select(left => T("Lists.TariffLeftOut", left.Tariff, Reasons.For(left.Missing))),
        ];

    /// <summary>Takes note of a row, and returns its offers.</summary>
    public IReadOnlyList<Offer> OffersOf(in PricedCustomer customer)
    {
        Note(customer);
        return customer.Comparison?.AskedOffers ?? [];
    }

    public void Note(in PricedCustomer customer)
    {
        Customers++;
        cellWarnings.Note(customer);
        if (customer.Comparison is not { } comparison)
        {
            BadRows++;
            var problem = customer.Problem!;
            Report(customer, T("Lists.Cell", Shortened(problem.Column), Shortened(problem.Value), Cause(problem)));
            return;
        }

        marketDates[comparison.Request.Commodity] = comparison.MarketDate;
        for (var i = 0; i < comparison.Excluded.Count; i++)
        {
            if (comparison.Excluded[i] is { Obstacles: [IndexValueMissing missing] } excluded)
            {
                missingValues.Add((excluded.Tariff.Name, missing));
            }
        }

        if (Reasons.ForOwnPrice(comparison.Request) is { } doubt)
        {
            NoteOddPrice(customer, doubt);
        }

        if (comparison.Offers.Count == 0)
        {
            WithoutOffer++;
            var reasons = comparison.Excluded.Select(Reasons.For).Distinct();
            Report(customer, T("Lists.NoOffer", string.Join(' ', reasons)).TrimEnd());
        }
    }

    private static string[] Ignored(string key, HashSet<string> names) =>
        names.Count == 0 ? [] : [T(key, string.Join(", ", names.Take(MostNamed).Select(Shortened)))];

    private static string Cause(CellProblem problem) =>
        problem.Fault switch
        {
            CellFault.BreaksRule => Reasons.For(problem.Rule!),
            CellFault.Empty => T("Forms.Required"),
            CellFault.NotANumber => T("Forms.Number.NotANumber"),
            CellFault.UnclearNumber => T("Forms.Number.Unclear"),
            CellFault.OtherUnit => T("Forms.Number.OtherUnit"),
            CellFault.NotWhole => T("Forms.NotWhole"),
            CellFault.NotADay => T("Forms.NotADay"),
            CellFault.UnclearDay => T("Lists.UnclearDay"),
            CellFault.NotAMonth => T("Forms.NotAMonth"),
            CellFault.NotYesOrNo => T("Lists.NotYesOrNo"),
            CellFault.ForWhichCommodity => T("Lists.ForWhichCommodity"),
            _ => T("Lists.PastLastColumn"),
        };

    private static string InRow(in PricedCustomer customer, string finding) =>
        customer.Row.Sheet is { } sheet
            ? T("Files.InSheetAndRow", Shortened(sheet), customer.Row.Number, finding)
            : T("Files.InRow", customer.Row.Number, finding);

    private string? AgeNote(KeyValuePair<Commodity, LocalDate?> market) =>
        Reasons.ForAge(market.Value, today) is { } age ? $"{Names.Of(market.Key)}: {age}" : null;

    // The row is priced all the same, so it is no row without an offer.
    private void NoteOddPrice(in PricedCustomer customer, string doubt)
    {
        if (++oddPriceCount <= MostNamed)
        {
            var isFee = OwnPriceDoubts.Of(customer.Comparison!.Request) == OwnPriceDoubt.BaseFeeTooHigh;
            var field = isFee ? RequestFields.OwnBaseFee : RequestFields.OwnWorkPrice;
            var heading = Shortened(customer.Columns.HeadingOf(field));
            oddPrices.Add(InRow(customer, T("Lists.Cell", heading, Shortened(customer.TextOf(field)), doubt)));
        }
    }

    private void Report(in PricedCustomer customer, string finding) => report(InRow(customer, finding));
}
