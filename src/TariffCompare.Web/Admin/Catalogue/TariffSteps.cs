using TariffCompare.Store.Figures;

namespace TariffCompare.Web.Admin.Catalogue;

/// <summary>The two things that an admin can say of a tariff without typing.</summary>
internal static class TariffSteps
{
    /// <summary>Brings a retired tariff back, but keeps an end that is still to come.</summary>
    public static IEnumerable<FigureEdit> Confirm(Tariff tariff, LocalDate today)
    {
        var retiredOn = tariff.IsRetiredFor(today) ? null : tariff.RetiredOn;
        return FigureKind.Tariff.Edit(tariff, tariff with { ConfirmedOn = today, RetiredOn = retiredOn });
    }

    public static IEnumerable<FigureEdit> Retire(Tariff tariff, LocalDate today) =>
        tariff.IsRetiredFor(today) ? [] : FigureKind.Tariff.Edit(tariff, tariff with { RetiredOn = today });
}
