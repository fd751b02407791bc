using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using TariffCompare.Files.Feeds;

namespace TariffCompare.Files.Tests.Feeds;

/// <summary>Stands in for all three feeds on loopback. It gives its answers in turn, and then stays silent.</summary>
internal sealed class StubServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> connections = [];
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });

    public StubServer(params string[] answers)
    {
        listener.Start();
        var root = new Uri($"http://{listener.LocalEndpoint}/");
        Options = new()
        {
            EnergyCharts = root,
            StatistikAustria = root,
            GeoSphere = root,
            Energietools = root,
            RetryPause = TimeSpan.Zero,
        };
        _ = ServeAsync(answers);
    }

    public FeedOptions Options { get; }

    public FeedClient Client => new(http, Options);

    public ConcurrentQueue<string> Paths { get; } = [];

    public ConcurrentQueue<string> Headers { get; } = [];

    public static string Answer(string body = "", int status = 200, string header = "Server: stub") =>
        $"HTTP/1.1 {status} Stub\r\nConnection: close\r\n{header}\r\n\r\n{body}";

    public void Dispose()
    {
        http.Dispose();
        listener.Dispose();
        connections.ToList().ForEach(connection => connection.Dispose());
    }

    private async Task ServeAsync(string[] answers)
    {
        foreach (var answer in answers)
        {
            var connection = await listener.AcceptTcpClientAsync();
            connections.Add(connection);
            using var reader = new StreamReader(connection.GetStream());
            Paths.Enqueue((await reader.ReadLineAsync())!.Split(' ')[1]);
            while (await reader.ReadLineAsync() is { Length: > 0 } header)
            {
                Headers.Enqueue(header);
            }

            await connection.GetStream().WriteAsync(Encoding.UTF8.GetBytes(answer));
        }
    }
}
