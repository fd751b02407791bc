using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using NodaTime.Text;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Database;

internal sealed class StoreContext(string databaseFile) : IdentityUserContext<StaffUser>
{
    /// <summary>How long a write waits for another to finish.</summary>
    public const int LockWaitSeconds = 10;

    public DbSet<StoredFigure> Figures => Set<StoredFigure>();

    public DbSet<Change> Changes => Set<Change>();

    public DbSet<Setting> Settings => Set<Setting>();

    public DbSet<Quote> Quotes => Set<Quote>();

    public static string ConnectionString(
        string file,
        SqliteOpenMode mode = SqliteOpenMode.ReadWriteCreate,
        bool pooled = true
    ) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = file,
            Mode = mode,
            Pooling = pooled,
            DefaultTimeout = LockWaitSeconds,
        }.ToString();

    /// <summary>Takes effect with the next save.</summary>
    public async Task WriteSettingAsync(string name, string value)
    {
        var setting = await Settings.FindAsync(name) ?? Settings.Add(new() { Name = name, Value = value }).Entity;
        setting.Value = value;
    }

    /// <summary>Takes effect with the next save.</summary>
    public Task NewRevisionAsync() => WriteSettingAsync(Setting.Revision, Guid.NewGuid().ToString("N"));

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(ConnectionString(databaseFile));

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<Instant>().HaveConversion<UnixMillisecondsConverter>();
        configurationBuilder.Properties<LocalDate>().HaveConversion<IsoDateConverter>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Setting>().HasKey(setting => setting.Name);
        builder.Entity<StoredFigure>().HasKey(figure => new { figure.Kind, figure.Key });
        builder.Entity<Change>().HasMany(change => change.Items).WithOne().IsRequired();
        builder.Entity<ChangeItem>().ToTable("ChangeItems").HasIndex(item => new { item.Kind, item.Key });
        builder.Entity<QuoteContent>().ToTable("QuoteContents").HasKey(content => content.QuoteId);
        builder.Entity<QuoteEvent>().ToTable("QuoteEvents");
        builder.Entity<Quote>(quotes =>
        {
            quotes.ComplexProperty(quote => quote.Customer);
            quotes.HasOne(quote => quote.Content).WithOne().HasForeignKey<QuoteContent>(content => content.QuoteId);
            quotes.HasMany(quote => quote.History).WithOne().IsRequired();
            quotes.HasIndex(quote => new { quote.Number, quote.Version }).IsUnique();
            quotes.HasIndex(quote => quote.LinkToken).IsUnique();
        });
    }

    private sealed class IsoDateConverter()
        : ValueConverter<LocalDate, string>(
            day => LocalDatePattern.Iso.Format(day),
            stored => LocalDatePattern.Iso.Parse(stored).Value
        );

    private sealed class UnixMillisecondsConverter()
        : ValueConverter<Instant, long>(
            instant => instant.ToUnixTimeMilliseconds(),
            stored => Instant.FromUnixTimeMilliseconds(stored)
        );
}

/// <summary>Lets <c>dotnet ef migrations add</c> see the model.</summary>
internal sealed class DesignTimeStoreContext : IDesignTimeDbContextFactory<StoreContext>
{
    public StoreContext CreateDbContext(string[] args) => new(":memory:");
}
