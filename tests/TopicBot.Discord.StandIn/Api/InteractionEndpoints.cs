using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>
/// The bot's answers to interactions: one first answer within three seconds, then edits for a quarter of an hour.
/// </summary>
/// <param name="deadlineTime">Without it, answers are timed in real time, and none is too late.</param>
internal sealed class InteractionEndpoints(MessageEndpoints messages, TimeProvider? deadlineTime)
{
    private static readonly TimeSpan AnswerWindow = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan TokenLife = TimeSpan.FromMinutes(15);

    private readonly TimeProvider time = deadlineTime ?? TimeProvider.System;
    private readonly Dictionary<string, Interaction> open = [];
    private readonly HashSet<string> finished = [];

    private enum Callback
    {
        Message = 4,
        DeferredMessage = 5,
        DeferredUpdate = 6,
        Update = 7,
        Suggestions = 8,
        Modal = 9,
    }

    public bool HasDeadline => deadlineTime is not null;

    public long Now => time.GetTimestamp();

    /// <summary>Tells how long each first answer took, in time or not.</summary>
    public event Action<TimeSpan>? Timed;

    public void Expect(Interaction interaction) => open[interaction.Token] = interaction;

    public object? Answer(ApiCall call, RequestBody body)
    {
        var interaction = open.GetValueOrDefault(call.Token!);
        if (finished.Contains(call.Token!) || interaction is { Acknowledged.Task.IsCompleted: true })
        {
            throw ApiException.Mistake(400, 40060, "Interaction has already been acknowledged.");
        }

        if (interaction?.Id != call.Ids[0])
        {
            throw ApiException.Mistake(404, 10062, "Unknown interaction");
        }

        var took = time.GetElapsedTime(interaction.SentAt, call.ArrivedAt);
        Timed?.Invoke(took);
        if (HasDeadline && took > AnswerWindow)
        {
            var late = ApiException.Mistake(404, 10062, "Unknown interaction: the answer took more than three seconds.");
            interaction.Acknowledged.TrySetException(new TimeoutException(late.Message));
            open.Remove(call.Token!);
            throw late;
        }

        var answer = Apply(
            interaction, (Callback?)body.Json.Number("type"), body with { Json = body.Json["data"] ?? new JsonObject() });
        interaction.Acknowledged.SetResult();
        if (answer is not null)
        {
            Finish(interaction, answer);
        }

        return null;
    }

    public Message Edit(ApiCall call, RequestBody body)
    {
        if (open.GetValueOrDefault(call.Token!) is not { Original: { } original } interaction
            || time.GetElapsedTime(interaction.SentAt) > TokenLife)
        {
            throw ApiException.Mistake(401, 50027, "Invalid Webhook Token");
        }

        interaction.Original = MessageEndpoints.Edit(original, body);
        interaction.Answered.TrySetResult(new MessageAnswer(interaction.Original));
        return interaction.Original;
    }

    // Only a deferred interaction is kept, since the bot edits no other and a long run would hold every screen.
    private void Finish(Interaction interaction, Answer answer)
    {
        open.Remove(interaction.Token);
        finished.Add(interaction.Token);
        interaction.Answered.SetResult(answer);
    }

    private Answer? Apply(Interaction interaction, Callback? callback, RequestBody data)
    {
        var flags = data.Json.Number("flags") ?? 0;
        Require.That(
            interaction.Type is InteractionType.Autocomplete == callback is Callback.Suggestions, "wrong type of answer");
        switch (callback)
        {
            case Callback.Message:
                return new MessageAnswer(messages.Create(interaction.Channel, data, (flags & Message.Ephemeral) != 0));
            case Callback.DeferredMessage:
                Require.That(flags is 0 or Message.Ephemeral, "a deferral takes no flag but ephemeral");
                interaction.Original = messages.Blank(interaction.Channel, flags is Message.Ephemeral);
                return null;
            case Callback.DeferredUpdate when interaction.Source is not null:
                interaction.Original = interaction.Source;
                return null;
            case Callback.Update when interaction.Source is not null:
                return new MessageAnswer(MessageEndpoints.Edit(interaction.Source, data));
            case Callback.Suggestions:
                CommandRules.CheckChoices(data.Json.Items("choices"));
                return new Suggestions(data.Json);
            case Callback.Modal when interaction.Type is not InteractionType.ModalSubmit:
                ComponentRules.CheckModal(data.Json);
                return new ModalAnswer(data.Json, interaction.Source);
            default:
                throw ApiException.InvalidBody($"{callback} cannot answer this {interaction.Type}");
        }
    }
}
