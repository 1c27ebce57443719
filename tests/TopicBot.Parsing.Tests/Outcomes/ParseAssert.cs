using TopicBot.Parsing.Outcomes;

namespace TopicBot.Parsing.Tests.Outcomes;

internal static class ParseAssert
{
    public static ParseSuccess<T> IsUnderstood<T>(this ParseOutcome<T> outcome)
    {
        Assert.True(
            outcome is ParseSuccess<T>, outcome is ParseFailure<T> refused ? string.Join('\n', refused.Errors) : $"{outcome}");
        return (ParseSuccess<T>)outcome;
    }

    public static string IsRefused<T>(this ParseOutcome<T> outcome) =>
        string.Join('\n', Assert.IsType<ParseFailure<T>>(outcome).Errors);

    public static string[] IsAmbiguous<T>(this ParseOutcome<T> outcome) =>
        [.. Assert.IsType<ParseAmbiguity<T>>(outcome).Alternatives.Select(alternative => alternative.Label)];
}
