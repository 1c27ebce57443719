using TopicBot.Chat.Messages.Notices;
using TopicBot.Chat.Paging;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Delivery;

/// <summary>
/// Sends one message of the outbox: directly to whoever may and can be written to, and to the rest by naming them in the channel.
/// </summary>
internal sealed class NoticeSender(DeliveryContext context, IPlatform platform, int number)
{
    private const int NamesPerPost = 50;

    private Round Round => context.Round;

    public async Task SendAsync()
    {
        while (Round.Outbox.GetValueOrDefault(number) is { } message)
        {
            context.Stopping.ThrowIfCancellationRequested();
            if (!message.Notice.IsCurrent(Round, context.Now))
            {
                await context.ChangeAsync(round => DeliveryChanges.Drop(round, number));
                return;
            }

            if (!UnattendedSolver.TryGetReason(context, message.Notice, out var reason))
            {
                return;
            }

            await TakeNextStepAsync(message, reason);
        }
    }

    private async Task TakeNextStepAsync(OutboxMessage message, string? reason)
    {
        if (message.Recipients is not { } recipients)
        {
            var instructors = await FindInstructorsAsync(message.Notice);
            await context.ChangeAsync(round => DeliveryChanges.AddressToInstructors(round, number, instructors));
            return;
        }

        if (recipients.Waiting.FirstOrDefault() is not { } next)
        {
            await PostAsync(message);
            return;
        }

        var notice = message.Notice;
        var isConcerned = notice.Audience(Round);
        string[] skipped = [.. recipients.Waiting.TakeWhile(reader => !MayWriteTo(notice, reader) || !isConcerned(reader))];
        if (skipped.Length == 0)
        {
            await SendDirectAsync(notice, next, reason);
            return;
        }

        var toName = ToNameInChannel(notice, skipped.Where(reader => !MayWriteTo(notice, reader)));
        await context.ChangeAsync(round => DeliveryChanges.SkipRecipients(round, number, skipped, toName));
    }

    /// <param name="unreached">Those who cannot be written to.</param>
    private string[] ToNameInChannel(Notice notice, IEnumerable<string> unreached) =>
        [.. unreached.Where(notice.AudienceInChannel(Round, context.Now))];

    private async Task<string[]> FindInstructorsAsync(Notice notice)
    {
        var staff = context.Services.Staff.Of(Round.Channel).Select(account => account.Id);
        return [.. If(await OwnerHearsAsync(notice), Round.Owner.Id).Union(staff)];
    }

    private async Task<bool> OwnerHearsAsync(Notice notice)
    {
        try
        {
            return await context.Services.IsInstructorAsync(Round.Channel, Round.Owner.Id, context.Aborting);
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.Refused)
        {
            // Shut out of the channel, the bot cannot tell. These two are needed most then, and tell nothing of students.
            return notice is ChannelBlockedNotice or ExpiryNotice;
        }
    }

    // Running a round is asking to hear about it.
    private bool MayWriteTo(Notice notice, string reader)
    {
        if (notice is InstructorNotice || platform.Traits.MayMessageUnasked)
        {
            return true;
        }

        return Round.People.FindByAccount(reader) is { WantsDirect: true };
    }

    // A direct message cannot be looked for afterwards, so a crash just after sending one repeats it rather than lose it.
    private async Task SendDirectAsync(Notice notice, string reader, string? reason)
    {
        var screen = DirectNotices.Write(notice, Round, Round.People.FindByAccount(reader), reason, context.Now);
        var wasRefused = false;
        try
        {
            await platform.SendDirectAsync(Round.Channel, reader, ScreenPager.Page(screen, platform, 0), context.Aborting);
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.Refused)
        {
            wasRefused = true;
        }

        var toName = ToNameInChannel(notice, If(wasRefused, reader));
        await context.ChangeAsync(round => DeliveryChanges.NoteDirectMessage(round, number, reader, wasRefused, toName));
    }

    private async Task PostAsync(OutboxMessage message)
    {
        string[] named = [.. message.ToName.Waiting.Take(NamesPerPost)];
        var isNeeded = named.Length > 0 || message.IsPublic;
        if (isNeeded && ChannelNotices.Write(message.Notice, Round, platform.Traits) is { } screen)
        {
            var mentions = RichText.Join(" ", named.Select(RichText (id) => $"{new MentionSpan(id, NameOf(id))}"));
            var slot = DeliveryChanges.SlotOf(number);
            await context.PostOnceAsync(platform, slot, screen.Append(If(named.Length > 0, new Paragraph(mentions))));
        }

        await context.ChangeAsync(round => DeliveryChanges.NoteNamed(round, number, named));
    }

    private string NameOf(string accountId)
    {
        var instructors = context.Services.Staff.Of(Round.Channel).Append(Round.Owner);
        var instructor = instructors.FirstOrDefault(each => each.Id == accountId);
        return instructor?.Name ?? Round.People.FindByAccount(accountId)?.Name ?? accountId;
    }
}
