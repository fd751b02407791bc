using TariffCompare.Engine.Checking;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Questions;

/// <summary>Reads a typed price-change letter. Its fields are the engine's names after <c>letter.</c>.</summary>
internal static class LetterForm
{
    /// <summary>The tariff whose sheet prints the <see cref="Example"/>s.</summary>
    public const string ExampleTariff = "goldgas-der-rabattierte";

    private static readonly string[] Needed = ["signedOn", "changeOn"];

    public static string Label(string field) => T($"Letter.Field.{field}");

    public static IEnumerable<string> Missing(Form form)
    {
        var labels = Needed.Where(field => !form.Has($"letter.{field}")).Select(Label);
        var hasAnOldPrice = form.HasAny("letter.workPrice.oldPrice", "letter.baseFee.oldPrice");
        return hasAnOldPrice ? labels : labels.Append(Label("oldPrice"));
    }

    /// <summary>Null while a field is missing, or wrong and so has its message.</summary>
    public static PriceLetter? Read(Form form)
    {
        var work = FiguresOf(form, "workPrice", NumberStyle.CtPerKwh);
        var fee = FiguresOf(form, "baseFee", NumberStyle.Fee);
        var start = form.Day("letter.contractStart");
        var guarantee = form.WholeNumber("letter.guaranteeMonths", 0, 120);
        var signedOn = form.Day("letter.signedOn");
        var changeOn = form.Day("letter.changeOn");
        if (signedOn is null || changeOn is null || (work is null && fee is null))
        {
            return null;
        }

        var letter = new PriceLetter
        {
            SignedOn = signedOn.Value,
            ContractStart = start,
            GuaranteeMonths = guarantee,
            ChangeOn = changeOn.Value,
            WorkPrice = work,
            BaseFee = fee,
        };
        foreach (var problem in letter.Problems())
        {
            form.Refuse($"letter.{problem.Field}", Reasons.For(problem));
        }

        return form.IsValid ? letter : null;
    }

    /// <summary>The form with one of the sheet's two made-up letters in it.</summary>
    public static Form Example(Form form, bool isRise)
    {
        var fields = new Dictionary<string, string>
        {
            ["tariffId"] = ExampleTariff,
            ["signedOn"] = "14.03.2024",
            ["contractStart"] = "",
            ["guaranteeMonths"] = isRise ? "12" : "0",
            ["changeOn"] = isRise ? "01.04.2025" : "01.10.2024",
            ["workPrice.oldPrice"] = "6",
            ["workPrice.newPrice"] = Show.Typed(isRise ? 6.9345m : 4.623m),
            ["workPrice.base"] = Show.Typed(259.57m),
            ["workPrice.compared"] = isRise ? "300" : "200",
            ["baseFee.oldPrice"] = "72",
            ["baseFee.newPrice"] = Show.Typed(isRise ? 78.6949m : 72),
            ["baseFee.base"] = Show.Typed(122.6m),
            ["baseFee.compared"] = isRise ? "134" : "126",
        };
        return Form.Of(
            form.Texts.Concat(fields.Select(field => KeyValuePair.Create($"letter.{field.Key}", field.Value)))
        );
    }

    private static LetterFigures? FiguresOf(Form form, string price, NumberStyle style)
    {
        var newPrice = form.Number($"letter.{price}.newPrice", style);
        var baseValue = form.Number($"letter.{price}.base", NumberStyle.Plain);
        var compared = form.Number($"letter.{price}.compared", NumberStyle.Plain);
        if (newPrice is not null)
        {
            form.Require($"letter.{price}.oldPrice");
        }

        return form.Number($"letter.{price}.oldPrice", style) is { } oldPrice
            ? new LetterFigures(oldPrice, newPrice, baseValue, compared)
            : null;
    }
}
