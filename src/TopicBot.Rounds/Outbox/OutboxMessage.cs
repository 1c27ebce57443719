using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Outbox;

/// <summary>A notice on its way, stored together with the change that called for it.</summary>
/// <param name="Recipients">Account ids. Null stands for the instructors, whoever they are when it is sent.</param>
public sealed record OutboxMessage(Notice Notice, AccountQueue? Recipients)
{
    /// <summary>Those to be named in the channel, since no direct message can reach them.</summary>
    public AccountQueue ToName { get; init; } = AccountQueue.Empty;

    /// <summary>It goes to the channel even if nobody is named there.</summary>
    public bool IsPublic { get; init; }

    internal static OutboxMessage To(IEnumerable<Participant> people, Notice notice) =>
        new(notice, new([.. people.Select(person => person.AccountId).OfType<string>()]));
}
