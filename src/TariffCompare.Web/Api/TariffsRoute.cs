using System.ComponentModel;
using NodaTime.Text;
using TariffCompare.Files;
using TariffCompare.Files.Requests;
using TariffCompare.Store.Figures;

namespace TariffCompare.Web.Api;

internal static class TariffsRoute
{
    public static void MapTariffs(this IEndpointRouteBuilder api) =>
        api.MapGet("/tariffs", Answer)
            .WithName("Tariffs")
            .WithSummary("Lists the tariffs, stale ones too")
            .Produces<TariffsAnswer>()
            .ProducesValidationProblem();

    private static IResult Answer(
        [Description("`gas` or `electricity`. Default: both")] string? commodity,
        Snapshots snapshots,
        IClock clock
    )
    {
        var choices = Enum.GetValues<Commodity>().Select(Keywords.Of).ToList();
        if (commodity is not null && !choices.Contains(commodity))
        {
            return ComparisonCall.Invalid(
                RequestFields.Commodity,
                Reasons.For(new NotOneOf(RequestFields.Commodity, choices))
            );
        }

        var data = snapshots.Current;
        var start = clock.Today().FirstOfNextMonth();
        var tariffs = data.Tariffs.Where(tariff => commodity is null || Keywords.Of(tariff.Commodity) == commodity);
        return Results.Ok(new TariffsAnswer([.. tariffs.Select(tariff => TariffAnswer.Of(tariff, start, data))]));
    }
}

internal sealed record TariffsAnswer(IReadOnlyList<TariffAnswer> Tariffs);

internal sealed record TariffAnswer(
    string Id,
    string Commodity,
    string Supplier,
    string Name,
    [property: Description("`fixed`, `variable`, `monthly-index` or `hourly-spot`")] string Kind,
    [property: Description("The last day on which it was known to be on offer")] string ConfirmedOn,
    [property: Description("`current` or `last-seen`, for a start on the first of next month")] string Standing,
    [property: Description("True if it is known from a market list, false if from its product sheet")] bool Listed,
    [property: Description("Left out if not known")] int? GuaranteeMonths = null,
    [property: Description("The network areas in which a listed offer is sold; left out for all")]
        IReadOnlyList<string>? Areas = null,
    string? RetiredOn = null
)
{
    public static TariffAnswer Of(Tariff tariff, LocalDate start, ReferenceData data)
    {
        var sheet = tariff.SheetFor(start);
        var standing = data.Catalogue.IsCurrent(tariff, start)
            ? Engine.Comparing.Standing.Current
            : Engine.Comparing.Standing.LastSeen;
        return new TariffAnswer(
            tariff.Id,
            Keywords.Of(tariff.Commodity),
            tariff.Supplier.Name,
            tariff.Name,
            Keywords.Of(sheet.Kind),
            LocalDatePattern.Iso.Format(tariff.ConfirmedOn),
            Keywords.Of(standing),
            Listed: tariff.Listing is not null,
            sheet.Pricing.GuaranteedMonths,
            sheet.Eligibility.Areas,
            tariff.RetiredOn is { } day ? LocalDatePattern.Iso.Format(day) : null
        );
    }
}
