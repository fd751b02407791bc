namespace TariffCompare.Web.Shared.Language;

/// <summary>Puts the engine's refusals into words.</summary>
internal static class Reasons
{
    private const int LongestId = 200;

    public static string For(Exclusion exclusion) => string.Join(' ', exclusion.Obstacles.Select(For));

    public static string For(Obstacle obstacle) =>
        obstacle switch
        {
            OutsideSupplyArea area => T("Reasons.OutsideSupplyArea", Show.List(area.States.Select(Names.Of))),
            BelowMinimum limit => T("Reasons.BelowMinimum", Show.Kwh(limit.Kwh)),
            AboveMaximum limit => T("Reasons.AboveMaximum", Show.Kwh(limit.Kwh)),
            DirectDebitNeeded => T("Reasons.DirectDebitNeeded"),
            EInvoiceNeeded => T("Reasons.EInvoiceNeeded"),
            Retired retired => T("Reasons.Retired", Show.Day(retired.On)),
            IndexValueMissing missing => T(
                "Reasons.IndexValueMissing",
                Names.Of(missing.Series),
                Show.Month(missing.Month),
                missing.Series.Id,
                missing.Month.ToString("uuuu-MM", null)
            ),
            NoPriceBefore first => T("Reasons.NoPriceBefore", Show.Month(first.FirstMonth)),
            OutsideNetworkAreas only => T("Reasons.OutsideNetworkAreas", Show.List(only.Areas)),
            InKleinwalsertal => T("Reasons.InKleinwalsertal"),
            _ => throw new ArgumentOutOfRangeException(nameof(obstacle), obstacle, null),
        };

    public static string For(RequestProblem problem) =>
        problem switch
        {
            OutOfRange range => T("Reasons.Between", Show.Exact(range.Min), Show.Exact(range.Max)),
            DateOutOfRange range => T("Reasons.Between", Show.Day(range.Min), Show.Day(range.Max)),
            NotOneOf list => T("Reasons.OneOf", string.Join(", ", list.Choices)),
            MalformedPostcode => T("Reasons.MalformedPostcode"),
            UnknownPostcode => T("Reasons.UnknownPostcode"),
            UnknownTariff unknown => T("Reasons.UnknownTariff", Quoted(unknown.Id)),
            NotTogether => T("Reasons.TariffOrPrices"),
            _ => throw new ArgumentOutOfRangeException(nameof(problem), problem, null),
        };

    /// <summary>Null unless the own contract's prices look like a slip of the pen.</summary>
    public static string? ForOwnPrice(ComparisonRequest request)
    {
        if (OwnPriceDoubts.Of(request) is not { } doubt)
        {
            return null;
        }

        var own = request.OwnContract!;
        return T($"Reasons.OwnPrice.{doubt}", Show.Exact(own.WorkPriceCtPerKwh), Show.Exact(own.BaseFeeEurPerYear));
    }

    /// <summary>
    /// For programs and lists, which get their ranking however old the market is; null while it is fresh.
    /// </summary>
    public static string? ForAge(LocalDate? marketDate, LocalDate today) =>
        MarketAges.Of(marketDate, today) switch
        {
            MarketAge.Fresh => null,
            var age => T($"Reasons.MarketAge.{age}", Show.Day(marketDate!.Value)),
        };

    // An id may be any text, also a page of it or codes that a terminal would obey.
    private static string Quoted(string id) =>
        string.Concat(
            id.Take(LongestId).Select(letter => char.IsControl(letter) || char.IsSurrogate(letter) ? ' ' : letter)
        );
}
