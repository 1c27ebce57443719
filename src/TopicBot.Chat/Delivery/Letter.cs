using System.Globalization;

namespace TopicBot.Chat;

/// <summary>A notice on its way, stored together with the change that called for it.</summary>
/// <param name="To">Those still to be told. Null stands for the instructors, whoever they are when it is sent.</param>
internal sealed record Letter(Notice Notice, IReadOnlyList<string>? To)
{
    /// <summary>Those still to be named in the channel, since no direct message can reach them.</summary>
    public IReadOnlyList<string> Named { get; init; } = [];

    /// <summary>It goes to the channel even if nobody is named there.</summary>
    public bool IsPublic { get; init; }
}

internal static class Outbox
{
    public static Round Tell(this Round round, IEnumerable<string> ids, Notice notice, bool isPublic = false)
    {
        string[] reachable = [.. ids.Distinct().Where(id => round.People.GetValueOrDefault(id) is { HasAccount: true })];
        return reachable.Length > 0 || isPublic ? round.Send(new(notice, reachable) { IsPublic = isPublic }) : round;
    }

    /// <summary>The same notice is not sent twice while it is still waiting.</summary>
    public static Round TellInstructors(this Round round, InstructorNotice notice) =>
        round.Letters.Values.Any(letter => letter.Notice == notice) ? round : round.Send(new(notice, null));

    private static Round Send(this Round round, Letter letter)
    {
        var last = int.Parse(round.Letters.Keys.LastOrDefault("0"), CultureInfo.InvariantCulture);
        return round with { Letters = round.Letters.Add($"{last + 1:D8}", letter) };
    }
}
