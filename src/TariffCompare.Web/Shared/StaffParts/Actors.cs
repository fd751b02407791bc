using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Shared.StaffParts;

internal static class Actors
{
    private static readonly ClaimsIdentityOptions Claims = new();

    /// <summary>For a visitor this is an actor that no write accepts.</summary>
    public static Actor AsActor(this ClaimsPrincipal user) =>
        Actor.SignedIn(
            user.Identity?.Name ?? "",
            user.FindFirstValue(Claims.UserIdClaimType) ?? "",
            user.FindFirstValue(Claims.SecurityStampClaimType) ?? ""
        );
}
