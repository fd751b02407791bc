using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>What an admin is typing about one sheet of a tariff, and the tariff that it would make.</summary>
public sealed class SheetDraft
{
    private const string FactorField = $"{TariffForm.PricingPath}.factor";
    private const string MarkupField = $"{TariffForm.PricingPath}.markup";
    private const string SeenPriceField = $"{TariffForm.PricingPath}.seenPrice";

    private readonly LocalDate today;
    private readonly bool isSeenToday;
    private ReferenceData data;
    private LocalDate? editedDay;
    private Form untouched;

    /// <param name="tariffId">Null for a new tariff.</param>
    /// <param name="editedDay">The first day of the sheet to correct; null for a new sheet.</param>
    /// <param name="isSeenToday">Whether the new prices are those that the supplier shows today.</param>
    public SheetDraft(ReferenceData data, string? tariffId, LocalDate? editedDay, bool isSeenToday, LocalDate today)
    {
        this.data = data;
        this.today = today;
        this.isSeenToday = isSeenToday;

        // Two sheets cannot begin on one day, so a second sighting on it corrects the first.
        this.editedDay = isSeenToday ? today : editedDay;
        Stored = tariffId is null ? null : data.FindTariff(tariffId);
        untouched = Filled();
        Form = Form.Of(untouched.Texts);
    }

    public Tariff? Stored { get; private set; }

    public Form Form { get; private set; }

    internal TariffForm Inputs => new(data, isListed: Stored?.Listing is not null);

    private Sheet? Edited => Stored?.Sheets.FirstOrDefault(sheet => sheet.ValidFrom == editedDay);

    /// <summary>Changes the fields that depend on the one just changed.</summary>
    public void Follow(string changed)
    {
        if (changed == TariffForm.KindField)
        {
            Form.Suggest(FactorField, "1");
        }
        else if (changed == SeenPriceField && ImpliedMarkup() is { } markup)
        {
            Form[MarkupField] = Show.Typed(markup);
        }
    }

    /// <summary>Null if a field is wrong.</summary>
    public Tariff? Read()
    {
        Form.ClearErrors();
        var id = Stored?.Id ?? Ids.For(Form[TariffForm.NameField]);
        var isIdTaken = id is "" or Tariff.OwnContractId || data.FindTariff(id) is not null;
        if (Stored is null && Form.Has(TariffForm.NameField) && isIdTaken)
        {
            Form.Refuse(TariffForm.NameField, T("Catalogue.NameTaken"));
        }

        var otherSheets = Stored?.Sheets.Where(sheet => sheet.ValidFrom != editedDay).ToList() ?? [];
        if (otherSheets.Exists(sheet => sheet.ValidFrom == Form.Day(TariffForm.ValidFromField)))
        {
            Form.Refuse(TariffForm.ValidFromField, T("Catalogue.DayTaken"));
        }

        return Inputs.Read(Form, id, today) is { } read ? Joined(read, otherSheets) : null;
    }

    /// <summary>Goes on from what is stored now, after another admin saved first.</summary>
    public void CatchUp(ReferenceData newest)
    {
        data = newest;
        if (Stored is not null && newest.FindTariff(Stored.Id) is { } changed)
        {
            var before = untouched;
            Stored = changed;
            untouched = Filled();
            Form.TakeOver(before, untouched);
        }
    }

    /// <summary>From now on the form corrects the sheet that it saved.</summary>
    public void MarkSaved(ReferenceData newest, string tariffId)
    {
        data = newest;
        Stored = newest.FindTariff(tariffId);
        editedDay = Form.Day(TariffForm.ValidFromField);
        untouched = Filled();
        Form = Form.Of(untouched.Texts);
    }

    private Form Filled()
    {
        if (Stored is null)
        {
            return new Form
            {
                [TariffForm.ConfirmedOnField] = Show.Typed(today),
                [TariffForm.ValidFromField] = Show.Typed(today),
                [TariffForm.KindField] = "fixed-price",
            };
        }

        if (isSeenToday)
        {
            return Inputs.Fill(Stored with { ConfirmedOn = today }, Stored.SheetFor(today) with { ValidFrom = today });
        }

        return Inputs.Fill(Stored, Edited ?? Stored.Sheets[^1] with { ValidFrom = today.FirstOfNextMonth() });
    }

    private Tariff Joined(Tariff read, List<Sheet> otherSheets)
    {
        var sheet = read.Sheets[0];
        if (Stored is not null && RepeatsStoredSheet(sheet))
        {
            return read with { Sheets = Stored.Sheets };
        }

        var isOwnSighting = isSeenToday && read.Listing is not null && read.Listing.Source == Stored?.Listing?.Source;
        return read with
        {
            Listing = isOwnSighting ? read.Listing! with { Source = IndexProposal.AdminSource } : read.Listing,
            Sheets = [.. otherSheets.Append(sheet).OrderBy(version => version.ValidFrom)],
        };
    }

    // By the form's texts, in which 3.50 and 3.5 are the same price.
    private bool RepeatsStoredSheet(Sheet sheet)
    {
        var holding = Stored!.SheetFor(sheet.ValidFrom);
        var movesADay = Edited is { } edited
            ? edited.ValidFrom != sheet.ValidFrom
            : holding.ValidFrom > sheet.ValidFrom;
        var storedTexts = Inputs.Fill(Stored, holding with { ValidFrom = sheet.ValidFrom }).Texts;
        return !movesADay && storedTexts.SequenceEqual(Inputs.Fill(Stored, sheet).Texts);
    }

    /// <summary>The markup with which an implied formula gives the seen price in the sheet's first month.</summary>
    private decimal? ImpliedMarkup()
    {
        var trial = Inputs.Read(Form.With(MarkupField, "0"), "trial", today)?.Sheets[0];
        if (trial?.Pricing is not IndexFloater { IsImplied: true, SeenPrice: { } seen } floater)
        {
            return null;
        }

        var index = data.Market.Find(floater.Series, trial.ValidFrom.ToYearMonth().PlusMonths(-floater.LagMonths));
        return index is null ? null : Rounding.ToPrice(seen - floater.ShareOf(index));
    }
}
