namespace TopicBot.Storage.LiteDb;

/// <summary>
/// The data file and its log of commits. They are opened here because LiteDB, left to itself, neither syncs a commit
/// nor keeps a second process from overwriting the first one's work.
/// </summary>
internal sealed record DatabaseFiles(string Path, Stream Data, Stream Log) : IDisposable
{
    public const string LogSuffix = "-log.db";

    /// <summary>A path in a database's folder that is named after it: topicbot.db and "-log.db" give topicbot-log.db.</summary>
    public static string Beside(string path, string suffix) => System.IO.Path.ChangeExtension(path, null) + suffix;

    public static string LogPath(string path) => Beside(path, LogSuffix);

    public static DatabaseFiles Open(string path)
    {
        FileStream? data = null;
        try
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path) ?? path);
            data = PrivateFile.Open(path, FileMode.OpenOrCreate);
            return new DatabaseFiles(path, data, PrivateFile.Open(LogPath(path), FileMode.OpenOrCreate));
        }
        catch (Exception failure) when (PrivateFile.IsRefusal(failure))
        {
            data?.Dispose();
            if (PrivateFile.IsInUse(failure))
            {
                throw DatabaseRefusals.InUse(path, failure);
            }

            throw DatabaseRefusals.Unwritable(path, failure);
        }
    }

    /// <summary>
    /// Throws unless the files are a database or both empty. LiteDB would cut any other file short on opening it.
    /// </summary>
    public void Recognise()
    {
        const int SignatureOffset = 32;
        var signature = "** This is a LiteDB file **"u8;
        Span<byte> start = stackalloc byte[SignatureOffset + signature.Length];
        Data.Position = 0;
        var length = Data.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (length == 0 && Log.Length > 0)
        {
            throw DatabaseRefusals.OrphanedLog(Path);
        }

        if (length > 0 && !start[SignatureOffset..].SequenceEqual(signature))
        {
            throw DatabaseRefusals.Foreign(Path);
        }
    }

    public void Dispose()
    {
        Log.Dispose();
        Data.Dispose();
    }
}
