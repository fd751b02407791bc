using Microsoft.Extensions.DependencyInjection;
using NodaTime.Testing;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests;

/// <summary>A store in a folder of its own, opened before each test and deleted after it.</summary>
public abstract class TemporaryStore : IAsyncLifetime
{
    private readonly ServiceProvider services;
    private int users;

    private protected TemporaryStore() =>
        services = new ServiceCollection()
            .AddStore(new(Path.Combine(Folder, "home")), FrozenFigures.Sheets.Files)
            .AddSingleton<IClock>(Clock)
            .BuildServiceProvider();

    private protected string Folder { get; } = Directory.CreateTempSubdirectory("tariffcompare-").FullName;

    private protected FakeClock Clock { get; } = new(Instant.FromUtc(2026, 12, 21, 9, 0), Duration.FromSeconds(1));

    private protected StoreDatabase Database => Service<StoreDatabase>();

    private protected Snapshots Snapshots => Service<Snapshots>();

    public virtual async ValueTask InitializeAsync()
    {
        await Database.OpenAsync();
        await Snapshots.RefreshAsync();
    }

    public ValueTask DisposeAsync()
    {
        Database.CloseConnections();
        services.Dispose();
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    private protected static async Task ShouldBeRefusedAsync(Func<Task> write, Refusal reason) =>
        (await write.Should().ThrowAsync<RefusedException>()).Which.Reason.Should().Be(reason);

    private protected T Service<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>A new user, as their sign-in would present them.</summary>
    private protected async Task<Actor> SignInAsync(StaffRole role)
    {
        var user = await Service<Staff>()
            .AddAsync(Actor.CommandLine, $"user-{++users}@example.org", role, "only for these tests");
        return Actor.SignedIn(user.Email!, user.Id, user.SecurityStamp!);
    }
}
