namespace TariffCompare.Store.Quotes;

/// <summary>Whom a quote is for. An erased customer is empty.</summary>
public sealed record QuoteCustomer(
    string Name = "",
    string Street = "",
    string Postcode = "",
    string Town = "",
    string Email = "",
    string Phone = ""
)
{
    public IEnumerable<string> AddressLines() =>
        new[] { Name, Street, $"{Postcode} {Town}".Trim() }.Where(line => line.Length > 0);
}
