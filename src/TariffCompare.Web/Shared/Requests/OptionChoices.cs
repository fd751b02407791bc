using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Requests;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

/// <summary>The lists of a household's options, each with its default first.</summary>
internal static class OptionChoices
{
    public static IReadOnlyList<string> PackageFields { get; } =
    [RequestFields.BonusPackage, RequestFields.FuelLitresPerYear, RequestFields.CarWashEurPerYear];

    public static IReadOnlyList<Choice> Profiles(Commodity commodity) =>
        [
            .. LoadProfile
                .All.Where(profile => profile.Commodity == commodity)
                .Select(profile => new Choice(profile.Id, T($"Request.Profile.{profile.Id}"))),
        ];

    public static IReadOnlyList<Choice> Packages(Commodity commodity, ReferenceData data) =>
        [
            new Choice("", T("Request.BestPackage")),
            .. data
                .Tariffs.Where(tariff => tariff.Commodity == commodity)
                .SelectMany(tariff => tariff.Sheets)
                .SelectMany(sheet => sheet.BonusPackages)
                .DistinctBy(package => package.Id)
                .Select(package => new Choice(package.Id, package.Name.InLanguage())),
        ];
}
