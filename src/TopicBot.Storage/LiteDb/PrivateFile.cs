namespace TopicBot.Storage.LiteDb;

/// <summary>
/// Files that only their owner can read, only one process can open, and whose writes are on disk when they return.
/// </summary>
internal static class PrivateFile
{
    private const int CopyBufferBytes = 4 << 20;
    private const int WindowsSharingViolation = unchecked((int)0x80070020);
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;

    public static FileStream Open(string path, FileMode mode)
    {
        // FileStream.Flush(true) hides a failed fsync, whereas a failed write-through write throws.
        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
            Options = FileOptions.WriteThrough,
        };
        if (!OperatingSystem.IsWindows() && mode != FileMode.Open)
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }

    public static void Copy(Stream source, Stream target)
    {
        source.Position = 0;
        target.SetLength(0);
        source.CopyTo(target, CopyBufferBytes);
    }

    /// <summary>
    /// Whether opening failed because another process has the file: EWOULDBLOCK, or Windows' sharing violation.
    /// </summary>
    public static bool IsInUse(Exception? failure)
    {
        if (OperatingSystem.IsWindows())
        {
            return failure is IOException { HResult: WindowsSharingViolation };
        }

        var wouldBlock = OperatingSystem.IsLinux() ? LinuxWouldBlock : MacWouldBlock;
        return failure is IOException && failure.HResult == wouldBlock;
    }

    public static bool IsRefusal(Exception failure) => failure is IOException or UnauthorizedAccessException;
}
