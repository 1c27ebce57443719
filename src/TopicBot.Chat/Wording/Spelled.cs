using System.Text.Json;

namespace TopicBot.Chat;

/// <summary>Enum members as people type them: <c>LeaveOut</c> is "leave-out".</summary>
internal static class Spelled
{
    public static string Of<T>(T value) where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static IReadOnlyList<string> All<T>() where T : struct, Enum => [.. Enum.GetValues<T>().Select(Of)];

    public static T? Read<T>(string? text) where T : struct, Enum =>
        Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => Of(value!.Value).Equals(text, StringComparison.OrdinalIgnoreCase));
}
