using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>The record of what has been posted and sent.</summary>
public static class DeliveryChanges
{
    /// <summary>The slot of the post that an outbox message is making.</summary>
    public static string SlotOf(int message) => $"letter-{message:D8}";

    public static RoundChange RecordPost(Round round, string slot, ChannelPost post) =>
        new(round with { Posts = round.Posts.SetItem(slot, post) });

    public static RoundChange ForgetPost(Round round, string slot) => new(round with { Posts = round.Posts.Remove(slot) });

    public static RoundChange NotePostDeleted(Round round, string slot, ChannelPost post) =>
        new(round with { Posts = round.Posts.SetItem(slot, post with { IsGone = true }) }, new PostFoundDeleted());

    /// <summary>Forgets the posts that somebody deleted, so that they are made again.</summary>
    public static RoundChange Repost(Round round) =>
        new(round with { Posts = round.Posts.RemoveRange(round.Posts.Keys.Where(slot => round.Posts[slot].IsGone)) });

    public static RoundChange NoteChannel(Round round, bool isBlocked)
    {
        if (isBlocked == round.Timers.IsChannelBlocked)
        {
            return new(round);
        }

        var noted = round with { Timers = round.Timers with { IsChannelBlocked = isBlocked } };
        return isBlocked ? new(noted, new ChannelBlocked()) : new(noted);
    }

    /// <summary>If a round has no instructor left to write to, the channel hears that it needs one.</summary>
    public static RoundChange AddressToInstructors(Round round, int number, IReadOnlyList<string> accountIds) =>
        Update(round, number, message => message with { Recipients = new(accountIds), IsPublic = accountIds.Count == 0 });

    /// <summary>Moves past recipients who get no direct message, and puts some of them down for the channel.</summary>
    public static RoundChange SkipRecipients(
        Round round, int number, IReadOnlyList<string> skipped, IReadOnlyList<string> toName) =>
        Update(round, number, message => message with
        {
            Recipients = message.Recipients!.Past(skipped),
            ToName = message.ToName.With([.. toName.Intersect(message.Recipients.Waiting)]),
        });

    /// <param name="toName">The reader, if they are to be named in the channel instead.</param>
    public static RoundChange NoteDirectMessage(
        Round round, int number, string accountId, bool wasRefused, IReadOnlyList<string> toName)
    {
        if (round.People.FindByAccount(accountId) is { } person)
        {
            round = round.WithPeople(person with { DirectClosed = wasRefused });
        }

        return SkipRecipients(round, number, [accountId], toName);
    }

    /// <summary>Ends the message, unless there are more to name in a further post.</summary>
    public static RoundChange NoteNamed(Round round, int number, IReadOnlyList<string> accountIds)
    {
        if (round.Outbox.GetValueOrDefault(number)?.ToName.Past(accountIds) is not { } rest || !rest.Waiting.Any())
        {
            return Drop(round, number);
        }

        return Update(ForgetPost(round, SlotOf(number)).Round, number, message => message with { ToName = rest });
    }

    public static RoundChange Drop(Round round, int number) =>
        ForgetPost(round with { Outbox = round.Outbox.Remove(number) }, SlotOf(number));

    private static RoundChange Update(Round round, int number, Func<OutboxMessage, OutboxMessage> change)
    {
        if (!round.Outbox.TryGetValue(number, out var message))
        {
            return new(round);
        }

        return new(round with { Outbox = round.Outbox.SetItem(number, change(message)) });
    }
}
