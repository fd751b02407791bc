using System.Text.RegularExpressions;
using TariffCompare.Engine.Billing;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>
/// What speaks for a proposed tariff besides its price. Each comes from the tariff's data and holds for this customer;
/// a term that the data leaves open is none.
/// </summary>
internal static partial class Advantages
{
    public static IReadOnlyList<string> Of(Proposal proposal)
    {
        var sheet = proposal.Offer.Sheet;
        string?[] advantages =
        [
            sheet.Terms is { IsTermUnknown: false, MinimumTermMonths: 0 } ? SheetText.Term(sheet) : null,
            sheet.Pricing.GuaranteedMonths > 0 ? SheetText.Guarantee(sheet) : null,
            sheet.Terms.NetworkBilling == NetworkBilling.Combined ? T("Cover.Advantage.OneBill") : null,
            LocalContact(proposal),
            Renewable(sheet.Terms.Mix),
            Discount(proposal),
            Package(proposal),
        ];
        return [.. advantages.OfType<string>()];
    }

    /// <summary>Also names the bonus packages that the customer could have instead of the quoted one.</summary>
    public static IReadOnlyList<string> WithOtherPackages(Proposal proposal)
    {
        var others = proposal.Offer.Sheet.BonusPackages.Where(package => package != proposal.Offer.BonusPackage);
        var names = string.Join(", ", others.Select(NameOf));
        return names.Length == 0 ? Of(proposal) : [.. Of(proposal), T("Cover.Advantage.Instead", names)];
    }

    private static string NameOf(BonusPackage package) => T("Cover.Advantage.Named", package.Name.InLanguage());

    /// <summary>Local means in the customer's own federal state.</summary>
    private static string? LocalContact(Proposal proposal)
    {
        var place = PostcodeAndTown().Match(proposal.SoldBy.Address ?? "");
        var state = place.Success ? proposal.Data.Charges.Locate(place.Groups["postcode"].Value)?.State : null;
        if (state != proposal.Comparison.State)
        {
            return null;
        }

        return T("Cover.Advantage.LocalContact", place.Groups["town"].Value.Trim());
    }

    private static string? Renewable(EnergyMix? mix)
    {
        if (mix is null)
        {
            return null;
        }

        var renewable = mix.Shares.Where(share => share.Source is not (EnergySource.Fossil or EnergySource.NaturalGas));
        return renewable.Sum(share => share.Percent) == 100 ? T("Cover.Advantage.Renewable", mix.Year) : null;
    }

    // The bill decides, since a discount may be for new customers or for a higher consumption only.
    private static string? Discount(Proposal proposal)
    {
        var sheet = proposal.Offer.Sheet;
        var isOnTheBill = proposal
            .Detail.Statement.Years[0]
            .Lines.Any(line => line is { Kind: LineKind.Discount, Net: < 0 });
        var comesFromPackage = proposal.QuotedPackage is { OffTheBill: > 0 };
        if (!isOnTheBill || comesFromPackage)
        {
            return null;
        }

        return sheet.Discount is { FreeDays: > 0 and var days, Tiers: [] }
            ? T("Sheet.PackageDays", days)
            : T("Cover.Advantage.Discount");
    }

    private static string? Package(Proposal proposal)
    {
        if (proposal.QuotedPackage is not { } quoted)
        {
            return null;
        }

        var granted = quoted.OffTheBill > 0 ? quoted.Package : quoted.Package with { FreeDays = 0 };
        var words = SheetText.Package(granted);
        if (granted.Fuel is null && granted.CarWash is null)
        {
            return words.Length > 0 ? words : null;
        }

        // A perk may hold only in some places, which the sheet's notes say.
        var hasConditions = SheetText.Notes(proposal.Offer.Sheet, NoteTopic.Bonus).Any();
        var named = $"{NameOf(granted)}: {words}";
        return hasConditions ? T("Cover.Advantage.OnConditions", named) : named;
    }

    [GeneratedRegex(@"\b(?<postcode>[0-9]{4}) +(?<town>\p{L}[^,\n]*)", RegexOptions.RightToLeft)]
    private static partial Regex PostcodeAndTown();
}
