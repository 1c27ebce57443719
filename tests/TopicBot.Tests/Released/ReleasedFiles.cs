namespace TopicBot.Tests.Released;

internal static class ReleasedFiles
{
    public static string PathOf(string name) => Path.Combine(Needs.Repository, "tests", "TopicBot.Tests", "Released", name);
}
