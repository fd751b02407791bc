using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Shared.Meters;

internal enum Building
{
    Average,
    Old,
    New,
}

/// <summary>A rule of thumb for households without a bill. It is no statistic, so the page always states it.</summary>
internal sealed record ConsumptionEstimate(decimal Kwh, string Assumption)
{
    private const decimal HotWaterKwhPerPerson = 800;
    private const decimal ElectricityKwhPerHome = 1_100;
    private const decimal ElectricityKwhPerPerson = 800;

    public static IReadOnlyList<string> Fields { get; } = ["persons", "floorArea", "building"];

    /// <summary>Null without persons or floor area.</summary>
    public static ConsumptionEstimate? Of(Form form)
    {
        var persons = form.WholeNumber("persons", 1, 20);
        if (RequestForm.CommodityOf(form) == Commodity.Electricity)
        {
            return persons is null
                ? null
                : new(
                    ElectricityKwhPerHome + (persons.Value * ElectricityKwhPerPerson),
                    T(
                        "Request.Estimate.Electricity",
                        Show.Kwh(ElectricityKwhPerHome),
                        persons,
                        Show.Kwh(ElectricityKwhPerPerson)
                    )
                );
        }

        var area = form.Number("floorArea", NumberStyle.SquareMetres, 1, 2_000);
        var perSquareMetre = form.OneOf<Building>("building") switch
        {
            Building.Old => 180,
            Building.New => 60,
            _ => 120,
        };
        var heating = area is null
            ? T("Request.Estimate.NoHeating")
            : T("Request.Estimate.Heating", Show.Exact(area.Value), Show.Kwh(perSquareMetre));
        var hotWater = persons is null
            ? T("Request.Estimate.NoHotWater")
            : T("Request.Estimate.HotWater", persons, Show.Kwh(HotWaterKwhPerPerson));
        return persons is null && area is null
            ? null
            : new(
                Rounding.ToPlaces(((area ?? 0) * perSquareMetre) + ((persons ?? 0) * HotWaterKwhPerPerson), 0),
                Show.List([heating, hotWater])
            );
    }
}
