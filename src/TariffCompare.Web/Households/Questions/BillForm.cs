using TariffCompare.Engine.Checking;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Questions;

/// <summary>Reads a typed bill. Its fields are the engine's names after <c>bill.</c>.</summary>
internal static class BillForm
{
    private static readonly string[] Needed = ["from", "to", "contractStart", "kwh", "amount"];

    public static string Label(string field) => T($"Bill.Field.{field}");

    public static IEnumerable<string> Missing(Form form) =>
        Needed.Where(field => !form.Has($"bill.{field}")).Select(Label);

    /// <summary>Null while a field is missing, or wrong and so has its message.</summary>
    public static EnergyBill? Read(Form form, string firstTariff, ComparisonRequest household, ReferenceData data)
    {
        var start = form.Day("bill.contractStart");
        var from = form.Day("bill.from");
        var to = form.LastDay("bill.to");
        var kwh = form.Number("bill.kwh", NumberStyle.Kwh);
        var amount = form.Number("bill.amount", NumberStyle.Euros);
        var signedOn = form.Day("bill.signedOn");
        var declaredKwh = form.Number("bill.declaredKwh", NumberStyle.Kwh);
        var prices = form.OneOf<TypedPrices>("bill.prices");
        if (start is null || from is null || to is null || kwh is null || amount is null)
        {
            return null;
        }

        var bill = new EnergyBill
        {
            TariffId = form.Text("bill.tariffId") ?? firstTariff,
            ContractStart = start.Value,
            SignedOn = signedOn,
            From = from.Value,
            To = to.Value,
            Kwh = kwh.Value,
            Amount = amount.Value,
            IsGross = prices == TypedPrices.Gross,
            DeclaredKwh = declaredKwh,
        };
        foreach (var problem in bill.ProblemsFor(household, data))
        {
            form.Refuse($"bill.{problem.Field}", Reasons.For(problem));
        }

        return form.IsValid ? bill : null;
    }
}
