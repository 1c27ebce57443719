using Xunit;

namespace TopicBot.Testing;

/// <summary>What a test needs beyond the .NET SDK. When it is missing the test is skipped, or under CI, fails.</summary>
public static class Needs
{
    public static string Repository { get; } = FindRepository();

    public static bool IsCi => Environment.GetEnvironmentVariable("CI") is "true" or "1";

    /// <summary>The path of a file or folder in the data kept beside the repository, or null if it is not there.</summary>
    public static string? FindShared(string path)
    {
        var full = Path.GetFullPath(Path.Combine(Repository, "..", "shared", path));
        return Path.Exists(full) ? full : null;
    }

    public static string Shared(string path) => FindShared(path) ?? throw Missing($"../shared/{path}");

    /// <summary>The full path of the first of these programs that is on the PATH.</summary>
    public static string Program(params string[] names) =>
        names.SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
            .FirstOrDefault(File.Exists) ?? throw Missing(names[0]);

    public static Exception Missing(string what)
    {
        Assert.SkipUnless(IsCi, $"Needs {what}, which is not here.");
        return new InvalidOperationException($"CI needs {what}, which is not here.");
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "TopicBot.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Tests run from inside the repository.");
        }

        return folder.FullName;
    }
}
