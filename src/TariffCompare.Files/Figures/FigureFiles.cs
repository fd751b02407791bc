namespace TariffCompare.Files.Figures;

/// <summary>Files laid out like the <c>data</c> folder, named by their path within it.</summary>
internal sealed class FigureFiles
{
    /// <summary>
    /// Names a folder that stands in for the built-in files, so that tests can run on frozen figures.
    /// </summary>
    public const string Setting = "TARIFFCOMPARE_FIGURES";

    private readonly Func<string, Stream> open;

    private FigureFiles(IEnumerable<string> names, Func<string, Stream> open)
    {
        Names = [.. names.Order(StringComparer.Ordinal)];
        this.open = open;
    }

    public IReadOnlyList<string> Names { get; }

    public static FigureFiles BuiltIn()
    {
        var assembly = typeof(FigureFiles).Assembly;
        return new FigureFiles(assembly.GetManifestResourceNames(), name => assembly.GetManifestResourceStream(name)!);
    }

    public static FigureFiles In(string folder)
    {
        var paths = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories);
        var names = paths.Select(path => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/'));
        return new FigureFiles(names, name => File.OpenRead(Path.Combine(folder, name)));
    }

    /// <summary>The configured folder, else the built-in files.</summary>
    public static FigureFiles From(string? configured) =>
        string.IsNullOrWhiteSpace(configured) ? BuiltIn() : In(configured);

    public string Text(string name)
    {
        using var reader = new StreamReader(open(name));
        return reader.ReadToEnd();
    }
}
