using System.Buffers.Binary;
using System.Security.Cryptography;

namespace TariffCompare.Store.Database;

/// <summary>
/// A backup's checksum: the SHA-256 of the database, behind its last page, where SQLite does not look. The header
/// says that there is one, so that a backup which lost it cannot pass for one of the releases that wrote none.
/// </summary>
internal static class BackupSeal
{
    /// <summary>SQLite's application id; "TCB1".</summary>
    public const int Mark = 0x54434231;

    private const int MarkAt = 68;

    private static ReadOnlySpan<byte> Label => "TariffCompare SHA-256"u8;

    private static int Length => Label.Length + SHA256.HashSizeInBytes;

    /// <param name="file">A closed database whose header has the <see cref="Mark"/>.</param>
    public static void Add(string file)
    {
        using var stream = File.Open(file, FileMode.Open, FileAccess.ReadWrite);
        var hash = SHA256.HashData(stream);
        stream.Write(Label);
        stream.Write(hash);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>
    /// Takes the seal off. False if the file is not what was sealed; true for one that never had a seal.
    /// </summary>
    public static bool TryRemove(string file)
    {
        using var stream = File.Open(file, FileMode.Open, FileAccess.ReadWrite);
        if (stream.Length < MarkAt + sizeof(int) + Length)
        {
            return false;
        }

        var isMarked = BinaryPrimitives.ReadInt32BigEndian(Read(stream, MarkAt, sizeof(int))) == Mark;
        var seal = Read(stream, stream.Length - Length, Length);
        if (!seal.AsSpan().StartsWith(Label))
        {
            return !isMarked;
        }

        stream.SetLength(stream.Length - Length);
        stream.Position = 0;
        return seal.AsSpan(Label.Length).SequenceEqual(SHA256.HashData(stream));
    }

    private static byte[] Read(FileStream stream, long position, int count)
    {
        var bytes = new byte[count];
        stream.Position = position;
        stream.ReadExactly(bytes);
        return bytes;
    }
}
