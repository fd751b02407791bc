using Microsoft.AspNetCore.Identity;

namespace TariffCompare.Store;

/// <summary>The limits on passwords and on wrong guesses.</summary>
internal static class SignInRules
{
    public const int ShortestPassword = 10;
    public const int FailuresUntilLockOut = 5;
    public const int LockOutMinutes = 15;

    public static void Apply(IdentityOptions options)
    {
        // Length protects better than rules about digits and symbols (NIST SP 800-63B).
        options.Password = new PasswordOptions
        {
            RequiredLength = ShortestPassword,
            RequiredUniqueChars = 4,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        options.Lockout = new LockoutOptions
        {
            MaxFailedAccessAttempts = FailuresUntilLockOut,
            DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockOutMinutes),
        };
        options.User.AllowedUserNameCharacters = "";
    }
}
