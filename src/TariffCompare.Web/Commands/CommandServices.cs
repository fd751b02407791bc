using TariffCompare.Files.Figures;
using TariffCompare.Store;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;

namespace TariffCompare.Web.Commands;

/// <summary>The store as a command sees it, without the site around it.</summary>
internal static class CommandServices
{
    /// <summary>Touches nothing yet, so that it also works on a damaged database.</summary>
    public static ServiceProvider Create()
    {
        var home = DataHome.From(Environment.GetEnvironmentVariable(DataHome.Setting));
        var figures = FigureFiles.From(Environment.GetEnvironmentVariable(FigureFiles.Setting));
        return new ServiceCollection().AddStore(home, figures).BuildServiceProvider();
    }

    /// <summary>With the database up to date and its snapshot loaded.</summary>
    public static async Task<ServiceProvider> OpenAsync()
    {
        var services = Create();
        await services.GetRequiredService<StoreDatabase>().OpenAsync();
        await services.GetRequiredService<Snapshots>().RefreshAsync();
        return services;
    }

    /// <summary>Which tariffs are the seller's, as the site reads it from the data folder's settings and the environment.</summary>
    public static SellerOptions ReadSeller(DataHome home)
    {
        var settings = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(home.Folder, "settings.json"), optional: true)
            .AddEnvironmentVariables()
            .Build();
        var seller = new SellerOptions();
        seller.Supplier = settings["Seller:Supplier"] ?? seller.Supplier;
        seller.ListedAs = settings["Seller:ListedAs"] ?? seller.ListedAs;
        return seller;
    }

    /// <summary>Fails with a plain message where the file is missing.</summary>
    public static string Existing(string file) =>
        File.Exists(file) ? file : throw new CommandException($"There is no file {file}.");
}
