using System.Collections.Concurrent;
using System.Security.Claims;
using System.Security.Cryptography;
using TariffCompare.Store.Database;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>A file that waits to be downloaded by the user who asked for it.</summary>
internal sealed record ResultFile(string Key, string Path, string Name, string ContentType, string? UserId)
{
    public string Url => $"{ListResults.Route}/{Key}";
}

/// <summary>
/// Keeps priced lists in the data folder while their page is open. Only one list is priced at a time.
/// </summary>
internal sealed class ListResults(DataHome home) : IDisposable
{
    public const string Route = "/quotes/customers";

    private readonly ConcurrentDictionary<string, ResultFile> files = [];

    public SemaphoreSlim Turn { get; } = new(1);

    private string Folder => Path.Combine(home.Folder, "lists");

    public static void MapDownloads(IEndpointRouteBuilder site)
    {
        var results = site.ServiceProvider.GetRequiredService<ListResults>();

        // What a killed process left behind holds customers' names.
        results.DeleteAll();
        site.MapGet(Route + "/{key}", results.Download).RequireAuthorization().ExcludeFromDescription();
    }

    public ResultFile Add(string name, string contentType, string? userId)
    {
        var key = RandomNumberGenerator.GetHexString(32, lowercase: true);
        var path = Path.Combine(Directory.CreateDirectory(Folder).FullName, key);
        var file = new ResultFile(key, path, name, contentType, userId);
        files[key] = file;
        return file;
    }

    /// <summary>A download that has begun runs to its end.</summary>
    public void Delete(ResultFile? file)
    {
        if (file is not null && files.TryRemove(file.Key, out _) && File.Exists(file.Path))
        {
            File.Delete(file.Path);
        }
    }

    public void Dispose() => Turn.Dispose();

    private IResult Download(string key, ClaimsPrincipal user)
    {
        if (!files.TryGetValue(key, out var file) || file.UserId != user.AsActor().UserId)
        {
            return Results.NotFound();
        }

        var content = new FileStream(file.Path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        return Results.File(content, file.ContentType, file.Name);
    }

    private void DeleteAll()
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }
    }
}
