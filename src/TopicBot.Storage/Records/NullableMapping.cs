namespace TopicBot.Storage.Records;

internal static class NullableMapping
{
    /// <summary>What <c>?.</c> would do, for a mapping that is not a member of the value.</summary>
    public static TResult? Map<T, TResult>(this T? value, Func<T, TResult> map)
        where T : class
        where TResult : class => value is null ? null : map(value);
}
