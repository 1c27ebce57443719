using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Driver;

/// <summary>
/// Matches what the bot shows people with the acts that are waiting for an answer. Used under the world's lock.
/// </summary>
internal sealed class AnswerMatcher
{
    private readonly World world;
    private readonly List<Act> waiting = [];
    private readonly HashSet<string> answersInDirect = [];

    public AnswerMatcher(World world)
    {
        this.world = world;
        world.Shown += Match;
        world.FileShared += (person, file) => waiting.Find(act => act.Person.Id == person.Id)?.Files.Add(file);
    }

    public Task<View> Expect(Person person, Channel channel, JsonNode payload)
    {
        string?[] ways = [payload.Text("trigger_id"), payload.Text("response_url"), payload["view"].Text("id")];
        var act = new Act(person, channel, [.. ways.OfType<string>()], payload["view"] is not null);
        waiting.Add(act);
        return act.Answer.Task;
    }

    public void Forget(Task<View> answer) => waiting.RemoveAll(act => act.Answer.Task == answer);

    public bool IsAnswer(Message direct) => answersInDirect.Contains(direct.Ts);

    private void Match(ShownSurface showing)
    {
        if (Find(showing) is not { } act)
        {
            return;
        }

        switch (showing.Surface)
        {
            case Modal placeholder when placeholder.Content.Text("callback_id") == "waiting":
                act.Ways.Add(placeholder.Id);
                return;
            case Modal modal:
                world.Modals.Remove(modal.Id);
                break;
            case Message { IsEphemeral: false } direct:
                answersInDirect.Add(direct.Ts);
                break;
        }

        waiting.Remove(act);
        act.Answer.SetResult(SurfaceReader.Of(showing.Surface, world) with { Files = act.Files });
    }

    private Act? Find(ShownSurface showing)
    {
        var own = waiting.FindAll(act => act.Person.Id == showing.Person.Id);

        // A direct message can be an answer only from a modal, where the bot has no way back to the channel.
        return showing is { Through: null, Surface: Message { IsEphemeral: false } }
            ? own.Find(act => act.InModal && !act.Channel.HasBot)
            : own.Find(act => act.Ways.Contains(showing.Through ?? "")) ?? own.Find(act => act.InModal) ?? own.FirstOrDefault();
    }

    private sealed record Act(Person Person, Channel Channel, HashSet<string> Ways, bool InModal)
    {
        public List<Upload> Files { get; } = [];

        public TaskCompletionSource<View> Answer { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
