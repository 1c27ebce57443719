using System.Globalization;

namespace TopicBot.Chat.Routing;

/// <summary>
/// What a control carries: <c>name:round:argument:argument~page</c>. It says what is asked for, never who may.
/// </summary>
internal sealed record Route(string Name, string RoundId, IReadOnlyList<string> Arguments, int Page = 0)
{
    /// <summary>The argument of a button that confirms.</summary>
    public const string Sure = "sure";

    public static Route Parse(string text)
    {
        var paged = text.Split('~');
        var parts = paged[0].Split(':');
        var page = int.TryParse(paged.ElementAtOrDefault(1), CultureInfo.InvariantCulture, out var number) ? number : 0;
        return new(parts[0], parts.ElementAtOrDefault(1) ?? "", [.. parts.Skip(2)], page);
    }

    public override string ToString()
    {
        var path = string.Join(':', [Name, RoundId, .. Arguments]);
        return Page > 0 ? $"{path}~{Page}" : path;
    }
}
