using TopicBot.Chat.Messages.Posts;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Delivery;

/// <summary>Keeps each group's own conversation as the result says it should be.</summary>
internal sealed class ConversationSynchronizer(DeliveryContext context, IPlatform platform)
{
    private Round Round => context.Round;

    public async Task SyncAsync()
    {
        if (!Round.WantsConversations)
        {
            return;
        }

        var mostMembers = platform.Traits.MostInConversation;
        await context.ChangeAsync(round => ConversationChanges.Plan(round, mostMembers, context.Services.Random.NewId));
        while (Round.Conversations.Values.FirstOrDefault(each => each.State == ConversationState.Due) is { } due)
        {
            context.Stopping.ThrowIfCancellationRequested();
            try
            {
                await (due.Members.Count > 0 ? UpdateAsync(due) : EndAsync(due));
                await context.ChangeAsync(round => ConversationChanges.NoteSettled(round, due.Key));
            }
            catch (PlatformException refusal) when (refusal.Failure is PlatformFailure.Refused or PlatformFailure.PostGone)
            {
                context.Services.ChannelFailures.NoteConversation(Round, refusal.Message);
                await context.ChangeAsync(round => ConversationChanges.NoteRefused(round, due.Key));
            }
        }
    }

    // As with a direct message, a crash just after the post repeats it. The conversation itself is never made twice.
    private async Task UpdateAsync(GroupConversation conversation)
    {
        var id = await platform.OpenConversationAsync(Round.Channel, RequestFor(conversation), context.Aborting);
        if (id != conversation.Id)
        {
            await context.ChangeAsync(round => ConversationChanges.NoteId(round, conversation.Key, id));
            await SayEndedAsync(conversation.Id);
        }

        var post = ConversationPost.Write(Round, conversation.Group);
        await platform.PostInConversationAsync(Round.Channel, id, post, context.Aborting);
    }

    private async Task EndAsync(GroupConversation conversation)
    {
        if (conversation.Id is not null)
        {
            await SayEndedAsync(conversation.Id);
            await platform.OpenConversationAsync(Round.Channel, RequestFor(conversation), context.Aborting);
        }
    }

    private async Task SayEndedAsync(string? id)
    {
        if (id is null)
        {
            return;
        }

        try
        {
            await platform.PostInConversationAsync(Round.Channel, id, ConversationPost.Ended(Round), context.Aborting);
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.Refused)
        {
            // It was deleted or closed, so nobody is left there to be misled.
        }
    }

    private ConversationRequest RequestFor(GroupConversation conversation) =>
        new(conversation.Key, Round.TitleOf(conversation.Group), conversation.Members)
        {
            Id = conversation.Id,
            Leavers = conversation.Leavers,
        };
}
