using System.Globalization;

namespace TopicBot.Chat;

/// <summary>
/// What a control carries: <c>handler:round:argument:argument~page</c>. It says what is asked for, never who may.
/// </summary>
internal sealed record Route(string Handler, string RoundId, IReadOnlyList<string> Arguments, int Page = 0)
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

    public override string ToString() => string.Join(':', [Handler, RoundId, .. Arguments]) + (Page > 0 ? $"~{Page}" : "");
}
