using Microsoft.AspNetCore.Components;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Hours;
using TariffCompare.Web.Shared.Parts;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Admin;

/// <summary>A page on which an admin edits figures.</summary>
public abstract class FigurePage : StaffPage
{
    /// <summary>
    /// The figures as the admin sees them. Edits start from these, so that a change by someone else is noticed.
    /// </summary>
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

    /// <summary>
    /// Saves, and then shows the newest figures: after a conflict, saving again is a deliberate overwrite.
    /// </summary>
    /// <param name="done">What has happened, where "saved" would say too little.</param>
    private protected async Task<bool> SaveAsync(
        IEnumerable<FigureEdit> edits,
        string? done = null,
        NewHours? hours = null
    )
    {
        var saved = await TryAsync(async actor =>
        {
            await Snapshots.RefreshAsync();
            var changed = await Writer.SaveAsync(actor, edits, hours: hours);
            if (changed > 0)
            {
                return T("Admin.CanBeUndone", done ?? T("Admin.Saved"));
            }

            return T(hours is { Days.Count: > 0 } ? "Admin.Saved" : "Admin.NothingChanged");
        });
        LookAgain();
        return saved;
    }

    /// <summary>Tells the admin why nothing was saved, as the field at fault may be out of sight.</summary>
    /// <param name="labels">For a form too long to search.</param>
    protected void PointAtWrongFields(params IReadOnlyList<string> labels)
    {
        var message = labels.Count == 0 ? T("Admin.CheckFields") : T("Admin.CheckThese", string.Join("; ", labels));
        Outcome = new Outcome(message, Failed: true);
    }
}
