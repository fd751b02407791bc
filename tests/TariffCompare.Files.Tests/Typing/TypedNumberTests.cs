using CsCheck;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Tests.Typing;

public class TypedNumberTests
{
    [Theory]
    [InlineData("15.000", 15_000)]
    [InlineData("15 000", 15_000)]
    [InlineData("15\u202f000", 15_000)]
    [InlineData(" 15000 kWh ", 15_000)]
    [InlineData("15.000KWH/Jahr", 15_000)]
    [InlineData("1.500.000", 1_500_000)]
    [InlineData("1,500,000", 1_500_000)]
    [InlineData("15.000,5", 15_000.5)]
    [InlineData("15,000.5", 15_000.5)]
    [InlineData("15.000,-", 15_000)]
    [InlineData("2,5", 2.5)]
    [InlineData("2.5", 2.5)]
    [InlineData("0.500", 0.5)]
    [InlineData("2812.345", 2_812.345)]
    public void In_a_quantity_a_lone_dot_groups_thousands(string text, decimal value) =>
        TypedNumber.Read(text, NumberStyle.Kwh).Should().Be(new TypedNumber(value, NumberFault.None));

    [Theory]
    [InlineData("20.469", 20.469)]
    [InlineData("20,469", 20.469)]
    [InlineData("2,5 ct/kWh", 2.5)]
    [InlineData(",5", 0.5)]
    [InlineData("−3,2", -3.2)]
    [InlineData("1.020,469", 1_020.469)]
    public void In_a_price_a_lone_dot_is_the_decimal_point(string text, decimal value) =>
        TypedNumber.Read(text, NumberStyle.CtPerKwh).Should().Be(new TypedNumber(value, NumberFault.None));

    [Theory]
    [InlineData("15,000", "Unclear")]
    [InlineData("15 00", "Unclear")]
    [InlineData("1.5.000", "Unclear")]
    [InlineData("15.00,5", "Unclear")]
    [InlineData("15 MWh", "OtherUnit")]
    [InlineData("1500 m³", "OtherUnit")]
    [InlineData("15k", "OtherUnit")]
    [InlineData("1e5", "NotANumber")]
    [InlineData("10000-15000", "NotANumber")]
    [InlineData("", "NotANumber")]
    [InlineData("١٥", "NotANumber")]
    [InlineData("999999999999999999999999999999999", "NotANumber")]
    public void Anything_else_is_refused_with_its_cause(string text, string fault) =>
        TypedNumber.Read(text, NumberStyle.Kwh).Fault.ToString().Should().Be(fault);

    [Theory]
    [InlineData("ca. 15000", false, 15_000)]
    [InlineData("Rund 15.000 kWh", false, 15_000)]
    [InlineData("~15000", false, 15_000)]
    [InlineData("about 15,000 kWh", true, 15_000)]
    [InlineData("1,015,000", true, 1_015_000)]
    [InlineData("15,5", true, 15.5)]
    [InlineData("0,125", true, 0.125)]
    public void A_form_takes_a_rough_quantity_and_English_groups(string text, bool isEnglish, decimal value) =>
        TypedNumber.ReadInput(text, NumberStyle.Kwh, isEnglish).Should().Be(new TypedNumber(value, NumberFault.None));

    [Fact]
    public void A_comma_groups_neither_in_German_nor_in_a_price()
    {
        TypedNumber.ReadInput("15,000", NumberStyle.Kwh, groupsByComma: false).Fault.Should().Be(NumberFault.Unclear);
        TypedNumber.ReadInput("9,125", NumberStyle.CtPerKwh, groupsByComma: true).Value.Should().Be(9.125m);
    }

    [Fact]
    public void No_text_makes_it_throw_or_invent_digits()
    {
        foreach (var text in Gen.String[Gen.Char["0123456789.,' -kWh€"], 0, 12].Draw(20_000))
        {
            var number = TypedNumber.Read(text, NumberStyle.Kwh);

            static string Digits(string of) => string.Concat(of.Where(char.IsAsciiDigit)).TrimStart('0');
            Digits($"{number.Value}").Should().Be(number.IsValid ? Digits(text) : "", "of \"{0}\"", text);
        }
    }
}
