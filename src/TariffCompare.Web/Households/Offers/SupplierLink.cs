namespace TariffCompare.Web.Households.Offers;

/// <summary>Where a household can sign: the supplier's site, or its phone, or else E-Control.</summary>
internal sealed record SupplierLink(string Address, string Text)
{
    public static SupplierLink For(Tariff tariff)
    {
        Contact?[] contacts = [tariff.SalesPartner, tariff.Supplier];
        var sites = contacts.OfType<Contact>().Select(SiteOf);
        var phones = contacts.OfType<Contact>().Select(PhoneOf);
        return sites.Concat(phones).OfType<SupplierLink>().FirstOrDefault()
            ?? new SupplierLink(Links.Regulator, T("Offer.ToRegulator"));
    }

    private static SupplierLink? SiteOf(Contact contact)
    {
        // Sheets print an address without its scheme.
        var typed = contact.Website?.Trim() ?? "";
        var isBareHost = Uri.CheckHostName(typed.Split('/')[0]) == UriHostNameType.Dns && typed.Contains('.');
        var address = isBareHost ? $"https://{typed}" : typed;
        return Links.IsWebAddress(address) ? new SupplierLink(address, T("Offer.ToSupplier", contact.Name)) : null;
    }

    private static SupplierLink? PhoneOf(Contact contact)
    {
        var number = string.Concat((contact.Phone ?? "").Where(sign => char.IsAsciiDigit(sign) || sign == '+'));
        return number.Any(char.IsAsciiDigit) ? new SupplierLink($"tel:{number}", T("Offer.Call", contact.Phone)) : null;
    }
}
