using TopicBot.Chat.Screens;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

/// <summary>
/// The dispatcher answers only once the placeholder is up, and until then only two seconds pass,
/// so an adapter that waited longer would never finish.
/// </summary>
public sealed class SlowAnswerTests
{
    [Fact]
    public async Task Form_ThatComesLate_OpensWithinSlacksThreeSeconds()
    {
        await using var bench = await AdapterBench.StartAsync();
        await bench.ShowAsync(Samples.Form);
        AnswerLate(bench, Samples.Form);

        var form = await bench.Chat.RunAsync(bench.Ada, "new");

        Assert.Equal("One\nTwo", form.Fields["topics"]);
    }

    [Fact]
    public async Task Rejection_ThatComesLate_IsShownInTheModal()
    {
        await using var bench = await AdapterBench.StartAsync();
        var form = await bench.ShowAsync(Samples.Form);
        AnswerLate(bench, new FormRejection("title", "Taken.", AdapterBench.Says("That title is taken.")));

        var answer = await bench.Chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));

        Assert.Equal("That title is taken.", answer.Text);
        Assert.IsType<Modal>(answer.Handle);
    }

    [Fact]
    public async Task Answer_AfterThePlaceholderWasClosed_ComesAsAMessage()
    {
        await using var bench = await AdapterBench.StartAsync();
        AnswerLate(bench, AdapterBench.Says("Solved."), bench.World.Modals.Clear);

        var answer = await bench.Chat.RunAsync(bench.Ada, "solve");

        Assert.True(answer is { Text: "Solved.", Handle: Message { IsEphemeral: true } });
    }

    [Fact]
    public async Task Trigger_UsedAfterThreeSeconds_IsRefusedByTheStandIn()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Answer(Samples.Form);
        var envelope = new Envelopes(bench.World).Command(bench.Chat.PersonOf(bench.Ada), bench.Channel, "new");
        bench.Time.Advance(TimeSpan.FromMilliseconds(3001));

        await bench.Sockets.DeliverAsync(envelope, await bench.Sockets.NewestAsync());
        await bench.StopAsync();

        Assert.Contains("expired_trigger_id", Assert.Single(bench.TakeMistakes()));
    }

    private static void AnswerLate(AdapterBench bench, ChatReply reply, Action meanwhile = null)
    {
        var late = new TaskCompletionSource<ChatReply>(TaskCreationOptions.RunContinuationsAsynchronously);
        bench.Answer(_ =>
        {
            bench.Time.Advance(TimeSpan.FromSeconds(2));
            return late.Task;
        });
        bench.World.Shown += showing =>
        {
            if (showing.Surface.Content.Text("callback_id") == "waiting")
            {
                meanwhile?.Invoke();
                bench.Time.Advance(TimeSpan.FromSeconds(1));
                late.SetResult(reply);
            }
        };
    }
}
