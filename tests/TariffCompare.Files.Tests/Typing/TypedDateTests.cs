using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Tests.Typing;

public class TypedDateTests
{
    [Theory]
    [InlineData("2026-01")]
    [InlineData("01/2026")]
    [InlineData("1.2026")]
    [InlineData("Jänner 2026")]
    [InlineData("JÄN.26")]
    [InlineData("Jan-26")]
    [InlineData("01.01.2026")]
    public void Months_are_read_in_their_usual_spellings(string text) =>
        TypedDate.ReadMonth(text).Should().Be(new YearMonth(2026, 1));

    [Theory]
    [InlineData("2026-03-04")]
    [InlineData("4.3.2026")]
    [InlineData("04.03.26")]
    [InlineData("4. März 2026")]
    public void Days_are_read_day_first(string text) => TypedDate.ReadDay(text).Should().Be(new LocalDate(2026, 3, 4));

    [Theory]
    [InlineData("2026-13")]
    [InlineData("30.02.2026")]
    [InlineData("03/04/2026")]
    [InlineData("Summe 2026")]
    public void Impossible_and_ambiguous_dates_are_refused(string text) =>
        (TypedDate.ReadDay(text), TypedDate.ReadMonth(text)).Should().Be((null, null));
}
