using System.Runtime.CompilerServices;

namespace TariffCompare.Web.Tests.Support;

internal static class Eventually
{
    /// <summary>
    /// Waits for something that happens in the background. The limit only ends a test that has already failed.
    /// </summary>
    public static async Task HoldsAsync(
        Func<Task<bool>> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    )
    {
        for (var attempt = 0; !await condition(); attempt++)
        {
            attempt.Should().BeLessThan(1_200, $"{what} should have come true");
            await Task.Delay(100);
        }
    }

    public static Task HoldsAsync(
        Func<bool> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    ) => HoldsAsync(() => Task.FromResult(condition()), what);
}
