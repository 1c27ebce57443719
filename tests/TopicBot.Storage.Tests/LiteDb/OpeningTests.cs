using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Tests.Support;

namespace TopicBot.Storage.Tests.LiteDb;

public sealed class OpeningTests : IDisposable
{
    private static readonly DatabaseFormat Next =
        new(_ => [], all => all.Select(document => document with { Json = $"[{document.Json}]" }));

    private readonly DatabaseFolder site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Open_NewDatabase_IsFormatTwoAndPrivate()
    {
        site.Save();

        using var files = DatabaseFiles.Open(site.Path);
        using var database = new LiteDbSession(files);
        Assert.Equal(2, database.Version);
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(site.Path));
        }
    }

    [Fact]
    public void Open_NewDatabase_HasTheKernelSyncEveryWriteToBothFiles()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Reads the open files' flags from /proc.");
        const int SyncFlags = 0x101000;
        using var files = DatabaseFiles.Open(site.Path);

        Assert.All([files.Data, files.Log], file =>
        {
            var descriptor = ((FileStream)file).SafeFileHandle.DangerousGetHandle();
            var flags = File.ReadLines($"/proc/self/fdinfo/{descriptor}")
                .Single(line => line.StartsWith("flags:", StringComparison.Ordinal));
            Assert.Equal(SyncFlags, Convert.ToInt32(flags.Split('\t')[1], 8) & SyncFlags);
        });
    }

    [Fact]
    public void Open_AlreadyOpen_IsRefusedAndTheFirstCarriesOn()
    {
        using var first = site.Open();

        Assert.Contains("in use by another process", Assert.Throws<DatabaseRefusedException>(() => site.Open()).Message);

        first.Write([new("a", "1")]);
        Assert.Equal("1", first.Read("a"));
    }

    [Fact]
    public void Open_NewerFormatWithCommitsInItsLog_IsRefusedUntouched()
    {
        var disk = new MemoryDisk();
        using var newer = site.Open(disk.Files, Next);
        newer.Write([new("a", "1")]);
        var left = disk.Snapshot().Files;
        byte[][] before = [((MemoryStream)left.Data).ToArray(), ((MemoryStream)left.Log).ToArray()];

        var refusal = Assert.Throws<DatabaseRefusedException>(() => site.Open(left));

        Assert.Contains("newer TopicBot (format 3; this one reads up to 2)", refusal.Message);
        Assert.NotEmpty(before[1]);
        Assert.Equal(before, [((MemoryStream)left.Data).ToArray(), ((MemoryStream)left.Log).ToArray()]);
    }

    [Fact]
    public void Open_SomeOtherFile_IsRefusedUntouched()
    {
        File.WriteAllText(site.Path, "student,choice 1");

        Assert.Contains("not a TopicBot database", Assert.Throws<DatabaseRefusedException>(() => site.Open()).Message);

        Assert.Equal("student,choice 1", File.ReadAllText(site.Path));
    }

    [Fact]
    public void Open_LogWithoutItsDatabase_IsRefused()
    {
        File.WriteAllBytes(site.Folder["topicbot-log.db"], new byte[8192]);

        Assert.Contains("Put the database back", Assert.Throws<DatabaseRefusedException>(() => site.Open()).Message);
    }

    [Fact]
    public void Open_OlderFormat_IsBackedUpThenMigratedOnce()
    {
        site.Save(new StoredDocument("a", "1"));

        site.Open(Next).Dispose();
        using (var again = site.Open(Next))
        {
            Assert.Equal("[1]", again.Read("a"));
        }

        site.Manual.Restore(Assert.Single(site.Manual.List()));
        Assert.Equal([new("a", "1")], site.Load());
    }

    [Fact]
    public void Open_OlderFormatThatCannotBeBackedUp_IsNotMigrated()
    {
        site.Save(new StoredDocument("a", "1"));
        File.WriteAllText(site.Backups.Root, "in the way");

        Assert.Contains("must be backed up", Assert.Throws<DatabaseRefusedException>(() => site.Open(Next)).Message);

        Assert.Equal([new("a", "1")], site.Load());
    }
}
