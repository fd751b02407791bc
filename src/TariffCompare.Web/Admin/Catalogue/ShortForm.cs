using TariffCompare.Web.Admin.Inputs;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>The few fields that a supplier's website answers. The others stay in the form, out of sight.</summary>
internal static class ShortForm
{
    private const string TariffPath = TariffForm.TariffPath;
    private const string SheetPath = TariffForm.SheetPath;

    public static List<(string Path, Input Input)> FieldsOf(SheetDraft draft)
    {
        var inputs = draft.Inputs;
        var all = new GroupInput("", inputs.WholeTariff, inputs.SheetOf(draft.Form).All);
        var pricing = (GroupInput)all.Find(TariffForm.PricingPath);
        var formula = pricing.Members.Select(member => $"{TariffForm.PricingPath}.{member.Name}");

        string[] head = draft.Stored is null
            ?
            [
                TariffForm.NameField,
                $"{TariffPath}.supplier.name",
                $"{TariffPath}.supplier.website",
                TariffForm.CommodityField,
            ]
            : [TariffForm.ValidFromField];
        string[] fee = [$"{SheetPath}.baseFee.amount", $"{SheetPath}.baseFee.per"];
        string[] fullFee = HasFullFee(draft.Stored) ? [TariffForm.FullFeeField] : [];
        string[] bonus = draft.Stored is null ? [] : [$"{SheetPath}.bonus"];

        string[] paths = [.. head, .. formula, .. fee, .. fullFee, TariffForm.TermField, .. bonus];
        return [.. paths.Select(path => (path, all.Find(path)))];
    }

    public static bool HidesAnError(SheetDraft draft)
    {
        var shown = FieldsOf(draft);
        return draft.Form.Errors.Keys.Any(wrong =>
            !shown.Exists(field => wrong.StartsWith(field.Path, StringComparison.Ordinal))
        );
    }

    private static bool HasFullFee(Tariff? tariff) => tariff?.Sheets[^1].BaseFee.WithOneOption is not null;
}
