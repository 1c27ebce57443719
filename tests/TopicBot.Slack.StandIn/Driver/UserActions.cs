using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TopicBot.Slack.StandIn.Api;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Driver;

/// <summary>Types, clicks and submits for a person, and waits for what the bot finally shows them.</summary>
internal sealed partial class UserActions(SlackServer server, AnswerMatcher answers, Func<Person, Channel> homeOf)
{
    // Generous, because it only decides how long a failing test takes.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly World world = server.World;
    private readonly Envelopes envelopes = new(server.World);
    private readonly ViewMethods views = new(server.World);

    public Task<View> TypeAsync(Person person, Channel channel, string text) =>
        ActAsync(person, () => envelopes.Command(person, channel, text));

    public Task<View> UseAsync(Person person, Surface surface, Control control, string[] values) => ActAsync(person, () =>
    {
        var action = Action(surface, control, values);
        return surface is Message message
            ? envelopes.Click(
                person, message with { Channel = message.Channel.IsDirect ? world.DirectWith(person) : homeOf(person) }, action)
            : envelopes.Click(Reopen((Modal)surface, person), action);
    });

    public Task<View> SubmitAsync(Person person, Modal form, (string Field, object Value)[] values)
    {
        Modal filled;
        lock (world.Gate)
        {
            filled = FormFiller.Fill(Reopen(form, person), values, world);
            if (filled.Errors.Count > 0)
            {
                return Task.FromResult(SurfaceReader.Of(filled, world));
            }
        }

        return ActAsync(person, () => envelopes.Submission(filled), filled);
    }

    private async Task<View> ActAsync(Person person, Func<JsonObject> compose, Modal? submitted = null)
    {
        var link = await server.Sockets.NewestAsync();
        JsonObject envelope;
        Task<View> answer;
        lock (world.Gate)
        {
            envelope = compose();
            answer = answers.Expect(person, homeOf(person), envelope["payload"]!);
        }

        try
        {
            await server.Sockets.DeliverAsync(
                envelope, link, submitted is null ? null : said => views.Acknowledge(submitted, said));
            return await answer.WaitAsync(Patience);
        }
        catch (TimeoutException silence)
        {
            throw new TimeoutException($"The bot never answered. Slack refused: [{string.Join("; ", world.Mistakes)}]", silence);
        }
        finally
        {
            lock (world.Gate)
            {
                answers.Forget(answer);
            }
        }
    }

    // A test may go back to any modal that it once saw, or hand it to someone else, so each act gets a copy of its own.
    private Modal Reopen(Modal seen, Person person)
    {
        var copy = seen with { Id = world.NewId('V'), Owner = person, Errors = [] };
        if (person.Id != seen.Owner.Id && seen.Content.Text("private_metadata") is { } metadata)
        {
            var moved = ResponseUrl().Replace(metadata, _ => envelopes.NewResponseUrl(person, homeOf(person), source: null))
                .Replace($"\"{homeOf(seen.Owner).Id}\"", $"\"{homeOf(person).Id}\"", StringComparison.Ordinal)
                .Replace($"\"{seen.Owner.Team}\"", $"\"{person.Team}\"", StringComparison.Ordinal);
            copy = copy with { Content = seen.Content.With(new { private_metadata = moved }) };
        }

        return world.Modals[copy.Id] = copy;
    }

    private JsonObject Action(Surface surface, Control control, string[] values)
    {
        var (block, element) = surface.Content.Items("blocks")
            .SelectMany(block => SurfaceReader.Elements(block).Select(element => (block, element)))
            .FirstOrDefault(found => found.element.Text("action_id") == control.Id);
        var action = JsonExtensions.From(
            new { action_id = control.Id, block_id = block.Text("block_id") ?? "auto", action_ts = world.NewTs() });
        return action.With(values switch
        {
            [] => new { type = "button", text = new { type = "plain_text", text = control.Label } },
            [var only] when element.Text("type") != "multi_static_select" =>
                new { type = "static_select", selected_option = FormFiller.Option(element, only) },
            _ => (object)new
            {
                type = "multi_static_select",
                selected_options = values.Select(value =>
                FormFiller.Option(element, value))
            },
        });
    }

    [GeneratedRegex(@"http://[\d.:]+/respond/\w+")]
    private static partial Regex ResponseUrl();
}
