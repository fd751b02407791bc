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
    public const string Persons = "persons";
    public const string FloorArea = "floorArea";
    public const string BuildingAge = "building";

    private const decimal HotWaterKwhPerPerson = 800;
    private const decimal ElectricityKwhPerHome = 1_100;
    private const decimal ElectricityKwhPerPerson = 800;

    public static IReadOnlyList<string> Fields { get; } = [Persons, FloorArea, BuildingAge];

    /// <summary>Null without persons or floor area.</summary>
    public static ConsumptionEstimate? Of(Form form)
    {
        var persons = form.WholeNumber(Persons, 1, 20);
        if (RequestForm.CommodityOf(form) == Commodity.Electricity)
        {
            return persons is null ? null : OfElectricity(persons.Value);
        }

        var area = form.Number(FloorArea, NumberStyle.SquareMetres, 1, 2_000);
        var building = form.OneOf<Building>(BuildingAge) ?? Building.Average;
        return persons is null && area is null ? null : OfGas(persons, area, building);
    }

    private static ConsumptionEstimate OfElectricity(int persons)
    {
        var kwh = ElectricityKwhPerHome + (persons * ElectricityKwhPerPerson);
        var assumption = T(
            "Request.Estimate.Electricity",
            Show.Kwh(ElectricityKwhPerHome),
            persons,
            Show.Kwh(ElectricityKwhPerPerson)
        );
        return new ConsumptionEstimate(kwh, assumption);
    }

    private static ConsumptionEstimate OfGas(int? persons, decimal? area, Building building)
    {
        var kwhPerSquareMetre = building switch
        {
            Building.Old => 180,
            Building.New => 60,
            _ => 120,
        };
        var heatingKwh = (area ?? 0) * kwhPerSquareMetre;
        var heating = area is null
            ? T("Request.Estimate.NoHeating")
            : T("Request.Estimate.Heating", Show.Exact(area.Value), Show.Kwh(kwhPerSquareMetre));

        var hotWaterKwh = (persons ?? 0) * HotWaterKwhPerPerson;
        var hotWater = persons is null
            ? T("Request.Estimate.NoHotWater")
            : T("Request.Estimate.HotWater", persons, Show.Kwh(HotWaterKwhPerPerson));

        return new ConsumptionEstimate(Rounding.ToPlaces(heatingKwh + hotWaterKwh, 0), Show.List([heating, hotWater]));
    }
}
