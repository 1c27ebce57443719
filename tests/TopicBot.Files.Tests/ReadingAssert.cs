namespace TopicBot.Files.Tests;

internal static class ReadingAssert
{
    public static Understood<T> IsUnderstood<T>(this Reading<T> reading)
    {
        Assert.True(
            reading is Understood<T>, reading is Unreadable<T> refused ? string.Join('\n', refused.Errors) : $"{reading}");
        return (Understood<T>)reading;
    }

    public static string IsRefused<T>(this Reading<T> reading) => string.Join('\n', Assert.IsType<Unreadable<T>>(reading).Errors);

    public static string[] IsAmbiguous<T>(this Reading<T> reading) =>
        [.. Assert.IsType<Ambiguous<T>>(reading).Alternatives.Select(alternative => alternative.Label)];
}
