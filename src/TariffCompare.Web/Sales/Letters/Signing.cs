using TariffCompare.Store.Users;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Who issues a letter, and under which logo.</summary>
internal sealed record Signing(StaffContact Person, string? LogoKey)
{
    public static Signing ByTheCompany { get; } = new(StaffContact.None, LogoKey: null);
}
