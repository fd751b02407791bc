using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tariffs;

/// <summary>A supplier's product, with one sheet for each dated version.</summary>
public sealed record Tariff
{
    /// <summary>The id of the offer that stands for the customer's current contract.</summary>
    public const string OwnContractId = "own-contract";

    public required string Id { get; init; }

    public required string Name { get; init; }

    public required Commodity Commodity { get; init; }

    public required Contact Supplier { get; init; }

    /// <summary>Who sells the tariff, if not the supplier itself.</summary>
    public Contact? SalesPartner { get; init; }

    /// <summary>The last day on which the tariff was known to be on offer.</summary>
    public required LocalDate ConfirmedOn { get; init; }

    /// <summary>From this day on, no new contract can start.</summary>
    public LocalDate? RetiredOn { get; init; }

    /// <summary>Null for a tariff from a product sheet, or one entered in the form.</summary>
    public Listing? Listing { get; init; }

    /// <summary>Oldest first; each is valid until the next.</summary>
    public required IReadOnlyList<Sheet> Sheets { get; init; }

    /// <summary>The sheet valid on <paramref name="start"/>, else the earliest.</summary>
    public Sheet SheetFor(LocalDate start)
    {
        var index = Sheets.Count - 1;
        while (index > 0 && Sheets[index].ValidFrom > start)
        {
            index--;
        }

        return Sheets[index];
    }

    /// <summary>The last start for which the tariff counts as on offer.</summary>
    public LocalDate ConfirmedUntil() => ConfirmedOn.PlusMonths(12);

    /// <summary>A listed offer counts from the first of the month in which it was first seen.</summary>
    public bool IsConfirmedFor(LocalDate start)
    {
        var firstDay = Sheets[0].ValidFrom;
        var hasBegun = Listing is null ? start >= firstDay : start.MonthOrdinal() >= firstDay.MonthOrdinal();
        return hasBegun && start <= ConfirmedUntil();
    }

    internal bool IsRetiredFor(LocalDate start) => start >= RetiredOn;

    /// <summary>
    /// As a customer has it who signed earlier: whoever could sign today, and without one-off discounts.
    /// </summary>
    internal Tariff AsOwnContract(LocalDate start)
    {
        var sheet = SheetFor(start);
        var running = sheet with
        {
            Eligibility = new Eligibility(),
            Discount = null,
            Bonus = null,
            BonusPackages = [.. sheet.BonusPackages.Select(package => package with { FreeDays = 0 })],
        };
        return this with { Id = OwnContractId, RetiredOn = null, Sheets = [running] };
    }

    internal static Tariff OwnContract(
        Commodity commodity,
        LocalDate start,
        decimal workPrice,
        decimal baseFeePerYear
    ) =>
        new()
        {
            Id = OwnContractId,
            Name = OwnContractId,
            Commodity = commodity,
            Supplier = new Contact { Name = "" },
            ConfirmedOn = start,
            Sheets =
            [
                new Sheet
                {
                    ValidFrom = start,
                    Pricing = new FixedPrice { WorkPrice = workPrice },
                    BaseFee = new BaseFee { Amount = baseFeePerYear, Per = FeeInterval.Year },
                },
            ],
        };
}

public sealed record Contact
{
    public required string Name { get; init; }

    public string? Address { get; init; }

    public string? Phone { get; init; }

    public string? Email { get; init; }

    public string? Website { get; init; }
}
