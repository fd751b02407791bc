namespace TariffCompare.Files.Tables;

/// <summary>
/// Gives the bytes already taken from a file and then its rest, up to <see cref="TableFile.MaxBytes"/>.
/// </summary>
internal sealed class LimitedStream(byte[] head, Stream rest) : Stream
{
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => position;
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (position < head.Length)
        {
            count = Math.Min(count, head.Length - (int)position);
            Array.Copy(head, position, buffer, offset, count);
        }
        else
        {
            count = rest.Read(buffer, offset, count);
        }

        position += count;
        return position > TableFile.MaxBytes ? throw new UnreadableFileException(FileFault.TooLarge) : count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
