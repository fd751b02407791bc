using Microsoft.AspNetCore.Identity;

namespace TariffCompare.Store.Users;

/// <summary>An admin can do all that sales staff can.</summary>
internal enum StaffRole
{
    Sales,
    Admin,
}

internal sealed class StaffUser : IdentityUser
{
    public StaffRole Role { get; set; }

    public bool IsDisabled { get; set; }
}
