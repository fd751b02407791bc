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
        var typed = (
            form.Day("bill.contractStart"),
            form.Day("bill.from"),
            form.LastDay("bill.to"),
            form.Number("bill.kwh", NumberStyle.Kwh),
            form.Number("bill.amount", NumberStyle.Euros)
        );
        var (signedOn, declaredKwh, prices) = (
            form.Day("bill.signedOn"),
            form.Number("bill.declaredKwh", NumberStyle.Kwh),
            form.OneOf<TypedPrices>("bill.prices")
        );
        if (typed is not ({ } start, { } from, { } to, { } kwh, { } amount))
        {
            return null;
        }

        var bill = new EnergyBill
        {
            TariffId = form.Text("bill.tariffId") ?? firstTariff,
            ContractStart = start,
            SignedOn = signedOn,
            From = from,
            To = to,
            Kwh = kwh,
            Amount = amount,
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
