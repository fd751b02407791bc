using System.ComponentModel;
using System.Text.Json.Serialization;
using NodaTime.Text;
using TariffCompare.Files;

namespace TariffCompare.Web.Api;

/// <summary>A field that does not apply is written as null, and not left out.</summary>
internal sealed record AdviceAnswer(
    [property: Description("`none`, `choose`, `switch` or `stay`")] string Action,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never), Description("The best current offer")] string? Tariff,
    [property:
        JsonIgnore(Condition = JsonIgnoreCondition.Never),
        Description("The own contract's cost less the best offer's; may be negative")
    ]
        decimal? SavingGross,
    [property:
        JsonIgnore(Condition = JsonIgnoreCondition.Never),
        Description("The best with a known guarantee of twelve months or more")
    ]
        string? Guaranteed,
    int CurrentOffers,
    [property:
        JsonIgnore(Condition = JsonIgnoreCondition.Never),
        Description("The tenth newest confirmation among the commodity's tariffs")
    ]
        string? MarketDate
)
{
    public static AdviceAnswer Of(Advice advice) =>
        new(
            Keywords.Of(advice.Action),
            advice.Best?.Tariff.Id,
            advice.SavingGross,
            advice.Guaranteed?.Tariff.Id,
            advice.CurrentOffers,
            advice.MarketDate is { } day ? LocalDatePattern.Iso.Format(day) : null
        );
}
