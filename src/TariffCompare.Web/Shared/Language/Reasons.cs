namespace TariffCompare.Web.Shared.Language;

/// <summary>Puts the engine's refusals into words.</summary>
internal static class Reasons
{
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
            _ => throw new ArgumentOutOfRangeException(nameof(problem), problem, null),
        };
}
