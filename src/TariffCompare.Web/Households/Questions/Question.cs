namespace TariffCompare.Web.Households.Questions;

/// <summary>What a household may ask beyond the ranking. Each has its page at <c>questions/</c> and its name.</summary>
public enum Question
{
    Range,
    Market,
    Years,
    Past,
    Consumption,
    Spot,
    Bill,
    Letter,
}
