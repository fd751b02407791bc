using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Households.Verdicts;

namespace TariffCompare.Web.Households;

/// <summary>A page about the few offers that the household picked, by default those of its verdict.</summary>
public abstract class PickedOffersPage : HouseholdPage
{
    /// <summary>Those of the last valid request; null until there has been one.</summary>
    protected Picks? Picks { get; private set; }

    protected override void SuggestDefaults()
    {
        base.SuggestDefaults();
        Picks = null;
    }

    protected sealed override void Follow(string changed)
    {
        // Another consumption or market may change the verdict, but must not swap the offers under the user's hand.
        if (Picks is not null && changed != PickFields.Picked)
        {
            Form[PickFields.Picked] = PickFields.TextOf(Picks.Ids);
        }

        base.Follow(changed);
    }

    protected sealed override void Update(Verdict verdict)
    {
        Picks = new Picks(Form, verdict);
        Update(Picks);
    }

    protected abstract void Update(Picks picks);
}
