using TopicBot.Chat.Screens;
using TopicBot.Slack.StandIn;

namespace TopicBot.Slack.Tests;

/// <summary>
/// The dispatcher answers only once the placeholder is up, so an adapter that waited for it would never finish.
/// </summary>
public sealed class SlowAnswerTests
{
    [Fact]
    public async Task Form_ThatComesLate_OpensWithinSlacksThreeSeconds()
    {
        await using var bench = await Bench.StartAsync();
        await bench.ShowAsync(Samples.Form);
        bench.World.AnswerWindow = TimeSpan.FromSeconds(3);
        AnswerLate(bench, Samples.Form);

        var form = await bench.Chat.RunAsync(bench.Ada, "new");

        Assert.Equal("One\nTwo", form.Fields["topics"]);
    }

    [Fact]
    public async Task Rejection_ThatComesLate_IsShownInTheModal()
    {
        await using var bench = await Bench.StartAsync();
        var form = await bench.ShowAsync(Samples.Form);
        AnswerLate(bench, new FormRejection("title", "Taken.", Bench.Says("That title is taken.")));

        var answer = await bench.Chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));

        Assert.Equal("That title is taken.", answer.Text);
        Assert.IsType<StandIn.Modal>(answer.Handle);
    }

    [Fact]
    public async Task Answer_AfterThePlaceholderWasClosed_ComesAsAMessage()
    {
        await using var bench = await Bench.StartAsync();
        AnswerLate(bench, Bench.Says("Solved."), bench.World.Modals.Clear);

        var answer = await bench.Chat.RunAsync(bench.Ada, "solve");

        Assert.True(answer is { Text: "Solved.", Handle: StandIn.Message { IsEphemeral: true } });
    }

    private static void AnswerLate(Bench bench, ChatReply reply, Action meanwhile = null)
    {
        var late = new TaskCompletionSource<ChatReply>(TaskCreationOptions.RunContinuationsAsynchronously);
        bench.Answer(_ => late.Task);
        bench.World.Shown += showing =>
        {
            if (showing.Surface.Content.Text("callback_id") == "waiting")
            {
                meanwhile?.Invoke();
                late.SetResult(reply);
            }
        };
    }
}
