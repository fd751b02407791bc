using Microsoft.AspNetCore.Components;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Accounts;
using TariffCompare.Web.Hosting;

namespace TariffCompare.Web.Admin;

/// <summary>A page on which an admin edits figures.</summary>
public abstract class FigurePage : StaffPage
{
    /// <summary>The figures as the admin sees them. Edits start from these, so that a change by someone else is noticed.</summary>
    protected ReferenceData Seen { get; private set; } = null!;

    protected LocalDate Today => Clock.Today();

    [Inject]
    private Snapshots Snapshots { get; set; } = null!;

    [Inject]
    private FigureWriter Writer { get; set; } = null!;

    [Inject]
    private IClock Clock { get; set; } = null!;

    protected override void OnInitialized() => LookAgain();

    protected void LookAgain() => Seen = Snapshots.Current;

    /// <summary>Saves, and then shows the newest figures: after a conflict, saving again is a deliberate overwrite.</summary>
    private protected async Task<bool> SaveAsync(IEnumerable<FigureEdit> edits)
    {
        var saved = await TryAsync(async actor =>
        {
            await Snapshots.RefreshAsync();
            return T(await Writer.SaveAsync(actor, edits) > 0 ? "Admin.Saved" : "Admin.NothingChanged");
        });
        LookAgain();
        return saved;
    }

    /// <summary>Tells the admin why nothing was saved, as the field at fault may be out of sight.</summary>
    protected void PointAtWrongFields() => Outcome = new(T("Admin.CheckFields"), Failed: true);
}
