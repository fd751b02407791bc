using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace TariffCompare.Trials;

/// <summary>The site as a process that can be killed and started again on the same port and data.</summary>
internal sealed class ServedSite : IAsyncDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private Process? process;

    public ServedSite()
    {
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        Url = $"http://{free.LocalEndpoint}";
        Environment.SetEnvironmentVariable("RateLimit__PerMinute", "0");
    }

    public string Url { get; }

    public string Home { get; } = Directory.CreateTempSubdirectory("tariffcompare-").FullName;

    public ConcurrentQueue<string> LoggedErrors { get; } = new();

    public TimeSpan ProcessorTime => process!.TotalProcessorTime;

    public long PeakMegabytes
    {
        get
        {
            process!.Refresh();
            return process.PeakWorkingSet64 / 1_000_000;
        }
    }

    /// <summary>Returns the time from starting the process to the end of the first comparison page.</summary>
    public async Task<TimeSpan> StartAsync()
    {
        var watch = Stopwatch.StartNew();
        var listening = new TaskCompletionSource();
        process = ProgramRun.StartOn(Repository.PathOf("tests/figures/market"), Home, "--urls", Url);
        process.OutputDataReceived += (_, line) =>
        {
            if (line.Data is null || line.Data.Contains("Now listening", StringComparison.Ordinal))
            {
                listening.TrySetResult();
            }
            else if (line.Data is ['f', 'a', 'i', 'l', ':', ..] or ['c', 'r', 'i', 't', ':', ..])
            {
                LoggedErrors.Enqueue(line.Data);
            }
        };
        process.BeginOutputReadLine();
        await listening.Task;
        (await http.GetStringAsync(Url)).Should().Contain("id=\"answer\"");
        return watch.Elapsed;
    }

    public async Task KillAsync()
    {
        process!.Kill();
        await process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        http.Dispose();
        Directory.Delete(Home, recursive: true);
    }
}
