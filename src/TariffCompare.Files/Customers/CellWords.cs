using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Customers;

/// <summary>Reads the words that an office writes, and the desk shows, where the API has ids.</summary>
internal static class CellWords
{
    private static readonly Dictionary<string, Term> ProfileWords = new()
    {
        ["house"] = Vocabulary.HouseProfile,
        ["flat"] = Vocabulary.FlatProfile,
        ["business"] = Vocabulary.BusinessProfile,
        ["even"] = Vocabulary.CookingProfile,
        ["h0"] = Vocabulary.HouseholdProfile,
        ["g0"] = Vocabulary.BusinessProfile,
        ["l0"] = Vocabulary.FarmProfile,
        ["pv"] = Vocabulary.SolarProfile,
        ["pv-battery"] = Vocabulary.SolarAndBatteryProfile,
    };

    /// <summary>Null if it names neither, or both.</summary>
    public static Commodity? CommodityOf(string text)
    {
        // Nearly every row has one of these, and a list may have a million rows.
        switch (text)
        {
            case "gas" or "Gas":
                return Commodity.Gas;
            case "electricity" or "Strom":
                return Commodity.Electricity;
        }

        var folded = Folded.Of(text);
        var isGas = Vocabulary.Gas.IsIn(folded);
        var isElectricity = Vocabulary.ElectricityProduct.IsIn(folded);
        if (isGas == isElectricity)
        {
            return null;
        }

        return isGas ? Commodity.Gas : Commodity.Electricity;
    }

    /// <summary>Null if it names none of the commodity's, or several.</summary>
    public static LoadProfile? ProfileOf(string text, Commodity commodity)
    {
        if (LoadProfile.Find(text.ToLowerInvariant()) is { } known && known.Commodity == commodity)
        {
            return known;
        }

        var folded = Folded.Of(text);
        var named = LoadProfile
            .Of(commodity)
            .Where(profile => ProfileWords.GetValueOrDefault(profile.Id)?.IsIn(folded) == true);
        return named.ToList() is [var only] ? only : null;
    }

    /// <summary>
    /// The id of the package with this name, or else the text itself. Null where it asks for the best.
    /// </summary>
    public static string? PackageOf(string text, Commodity commodity, ReferenceData data)
    {
        var folded = Folded.Of(text);
        if (Vocabulary.BestChoice.IsIn(folded))
        {
            return null;
        }

        var packages = data
            .Tariffs.Where(tariff => tariff.Commodity == commodity)
            .SelectMany(tariff => tariff.Sheets)
            .SelectMany(sheet => sheet.BonusPackages);
        var named = packages.FirstOrDefault(package =>
            Folded.Of(package.Name.De) == folded || Folded.Of(package.Name.En) == folded
        );
        return named?.Id ?? text;
    }

    public static bool? FlagOf(string text)
    {
        var lower = text.ToLowerInvariant();
        if (Vocabulary.Yes.IsIn(lower))
        {
            return true;
        }

        return Vocabulary.No.IsIn(lower) ? false : null;
    }
}
