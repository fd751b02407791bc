using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using NodaTime.Text;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Hours;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Database;

internal sealed class StoreContext(string databaseFile) : IdentityUserContext<StaffUser>
{
    public DbSet<StoredFigure> Figures => Set<StoredFigure>();

    public DbSet<StoredHours> HourlyPrices => Set<StoredHours>();

    public DbSet<Change> Changes => Set<Change>();

    public DbSet<Setting> Settings => Set<Setting>();

    public DbSet<Quote> Quotes => Set<Quote>();

    public DbSet<Enquiry> Enquiries => Set<Enquiry>();

    /// <summary>Takes effect with the next save.</summary>
    public async Task WriteSettingAsync(string name, string value)
    {
        if (await Settings.FindAsync(name) is { } stored)
        {
            stored.Value = value;
        }
        else
        {
            Settings.Add(new Setting { Name = name, Value = value });
        }
    }

    /// <summary>Takes effect with the next save.</summary>
    public Task NewRevisionAsync() => WriteSettingAsync(Setting.Revision, Guid.NewGuid().ToString("N"));

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(Connections.StringFor(databaseFile));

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
        builder.Entity<StoredHours>().HasKey(hours => hours.Month);
        builder.Entity<Change>().HasMany(change => change.Items).WithOne().IsRequired();
        builder.Entity<ChangeItem>().ToTable("ChangeItems").HasIndex(item => new { item.Kind, item.Key });
        builder.Entity<QuoteContent>().ToTable("QuoteContents").HasKey(content => content.QuoteId);
        builder.Entity<QuoteEvent>().ToTable("QuoteEvents");
        builder.Entity<QuoteNote>().ToTable("QuoteNotes");
        builder.Entity<CustomerAnswer>().ToTable("CustomerAnswers");
        builder.Entity<Enquiry>().ComplexProperty(enquiry => enquiry.Customer);
        builder.Entity<Quote>(quotes =>
        {
            quotes.ComplexProperty(quote => quote.Customer);
            quotes.HasOne(quote => quote.Content).WithOne().HasForeignKey<QuoteContent>(content => content.QuoteId);
            quotes.HasMany(quote => quote.History).WithOne().IsRequired();
            quotes.HasMany(quote => quote.Notes).WithOne().IsRequired();
            quotes.HasMany(quote => quote.Answers).WithOne().IsRequired();
            quotes
                .HasOne(quote => quote.Enquiry)
                .WithOne()
                .HasForeignKey<Enquiry>(enquiry => enquiry.QuoteId)
                .OnDelete(DeleteBehavior.Cascade);
            quotes.Ignore(quote => quote.WantedCall).Ignore(quote => quote.Acceptance);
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
