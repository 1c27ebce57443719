using TopicBot.Storage.LiteDb;

namespace TopicBot.Storage.Tests.Support;

/// <summary>A database's two files in memory, on a disk that can fill up, stall, and count what is done to it.</summary>
internal sealed class MemoryDisk
{
    private readonly MemoryStream data;
    private readonly MemoryStream log;

    public MemoryDisk() => (data, log) = (new DiskFile(this), new DiskFile(this));

    public DatabaseFiles Files => new("memory.db", data, log);

    /// <summary>How many more writes succeed. Each one after that stores its first half, and throws.</summary>
    public int WritesLeft { get; set; } = int.MaxValue;

    public Action BeforeWrite { get; set; }

    public int Reads { get; private set; }

    public int Writes { get; private set; }

    /// <summary>What a process would find if this one died now.</summary>
    public MemoryDisk Snapshot()
    {
        var copy = new MemoryDisk();
        copy.data.Write(data.ToArray());
        copy.log.Write(log.ToArray());
        return copy;
    }

    public bool Holds(ReadOnlySpan<byte> bytes) => data.ToArray().IndexOf(bytes) >= 0 || log.ToArray().IndexOf(bytes) >= 0;

    private sealed class DiskFile(MemoryDisk disk) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            disk.Reads++;
            return base.Read(buffer, offset, count);
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            disk.BeforeWrite?.Invoke();
            disk.Writes++;
            if (disk.WritesLeft-- <= 0)
            {
                base.Write(buffer, offset, count / 2);
                throw new IOException("No space left on device");
            }

            base.Write(buffer, offset, count);
        }
    }
}
