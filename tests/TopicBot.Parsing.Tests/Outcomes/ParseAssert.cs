using TopicBot.Parsing.Outcomes;

namespace TopicBot.Parsing.Tests.Outcomes;

internal static class ParseAssert
{
    public static ParseSuccess<T> IsUnderstood<T>(this ParseOutcome<T> reading)
    {
        Assert.True(
            reading is ParseSuccess<T>, reading is ParseFailure<T> refused ? string.Join('\n', refused.Errors) : $"{reading}");
        return (ParseSuccess<T>)reading;
    }

    public static string IsRefused<T>(this ParseOutcome<T> reading) => string.Join('\n', Assert.IsType<ParseFailure<T>>(reading).Errors);

    public static string[] IsAmbiguous<T>(this ParseOutcome<T> reading) =>
        [.. Assert.IsType<ParseAmbiguity<T>>(reading).Alternatives.Select(alternative => alternative.Label)];
}
