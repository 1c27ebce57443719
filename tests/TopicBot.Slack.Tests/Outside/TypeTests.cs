using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Client;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.Tests.Outside;

/// <summary>What goes over the wire, in either direction, against Slack's own TypeScript types.</summary>
public sealed partial class TypeTests
{
    private readonly ConcurrentQueue<(string Kind, string Json)> passed = [];

    [Fact]
    public async Task Payloads_OfAWholeRoundAndOfEveryKind_HaveSlacksTypes()
    {
        await PlayARoundAsync();
        await ShowSamplesAsync();

        var methods = typeof(ApiMethod).GetFields(BindingFlags.Static | BindingFlags.Public)
            .Select(field => ((ApiMethod)field.GetValue(null)).Name);
        string[] others = ["response_action", "response_url", "slash_commands", "block_actions", "view_submission"];
        Assert.Equal(methods.Concat(others).Order(), passed.Select(payload => payload.Kind).Distinct().Order());
        var complaints = await CheckAsync([.. passed.Distinct()]);
        Assert.True(complaints is [], string.Join('\n', complaints));
    }

    [Fact]
    public async Task Payloads_WithOneThingWrong_AreEachCaught()
    {
        await ShowSamplesAsync();
        (string Kind, string Right, string Wrong)[] mistakes =
        [
            ("chat.postMessage", "\"type\":\"header\"", "\"type\":\"heading\""),
            ("chat.postMessage", "\"unfurl_links\"", "\"unfurlLinks\""),
            ("chat.update", "\"value\":\"a\"", "\"value\":1"),
            ("chat.postEphemeral", "\"style\":\"danger\"", "\"style\":null"),
            ("response_url", "\"rich_text_list\"", "\"rich_text_lists\""),
            ("views.open", "\"label\":", "\"caption\":"),
            ("views.update", "\"plain_text\"", "\"mrkdwn\""),
            ("response_action", "\"update\"", "\"replace\""),
            ("slash_commands", "\"user_id\"", "\"user\""),
            ("block_actions", "\"trigger_id\"", "\"trigger\""),
            ("view_submission", "\"view_submission\"", "\"view_submit\""),
        ];
        var wrong = mistakes.Select(mistake => (mistake.Kind, passed
            .First(payload => payload.Kind == mistake.Kind && payload.Json.Contains(mistake.Right)).Json.Replace(
                mistake.Right, mistake.Wrong)));

        var complaints = await CheckAsync([.. wrong]);

        Assert.Equal(Enumerable.Range(0, mistakes.Length), complaints.Select(complaint => complaint.Index).Distinct());
    }

    /// <summary>Each payload is a literal on a line of its own: imported as JSON, even a valid one would fail.</summary>
    private static async Task<List<(int Index, string Complaint)>> CheckAsync(IReadOnlyList<(string Kind, string Json)> payloads)
    {
        using var scratch = new ScratchFolder();
        var types = Path.Combine(NodeProcess.Folder, "payloads.js").Replace('\\', '/');
        await File.WriteAllLinesAsync(scratch["sent.mts"], payloads
            .Select((payload, index) => $"const p{index}: Payloads['{payload.Kind}'] = {payload.Json};")
            .Append($"import type {{ Payloads }} from '{types}';"));

        using var tsc = new NodeProcess(
            "node_modules/typescript/bin/tsc",
            "--noEmit",
            "--strict",
            "--skipLibCheck",
            "--module",
            "nodenext",
            scratch["sent.mts"]);
        var output = await tsc.Output;
        var complaints = Complaint().Matches(output)
            .Select(match => (int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) - 1, match.Value)).ToList();
        Assert.True(await tsc.ExitAsync() == 0 || complaints.Count > 0, output);
        return complaints;
    }

    private async Task PlayARoundAsync()
    {
        await using var bench = await AdapterBench.CreateWithCoreAsync();
        await RecordAsync(bench);
        var (chat, teacher) = (bench.Chat, await bench.Chat.JoinAsync("Grace", instructor: true));
        var students = await Task.WhenAll(Enumerable.Range(0, 8).Select(number => chat.JoinAsync($"Student {number}")));
        var round = new PlainRound(chat, teacher, "Seminar");

        var menu = await round.OpenAsync(topics: 12, seats: 1);
        await chat.RunAsync(teacher, "open", ("deadline", "in 3 days"));
        await chat.RunAsync(teacher, "roster", ("group", await chat.GroupAsync("class", [bench.Ada, .. students])));
        foreach (var student in students)
        {
            await round.PickAsync(
                student, await round.PickAsync(student, await round.PressAsync(student, menu, "Rank topics"), 0), 1);
        }

        await RunEveryCommandAsync(bench, teacher);
        bench.Clock.Advance(Duration.FromDays(4));
        await bench.Get<IRoundWorker>().CatchUpAsync(default);
        await round.PressAsync(teacher, await round.SolveAsync(), "Announce");
        await round.PressAsync(bench.Ada, await round.WaitForPostAsync("My result"), "My result");
        await RunEveryCommandAsync(bench, teacher);
        await bench.Get<IRoundWorker>().CatchUpAsync(default);
    }

    private static async Task RunEveryCommandAsync(AdapterBench bench, User teacher)
    {
        foreach (var command in bench.Get<IDispatcher>().Commands)
        {
            await bench.Chat.RunAsync(bench.Ada, command.Name);
            await bench.Chat.RunAsync(teacher, command.Name);
        }
    }

    /// <summary>Every block, span and field, by every way that a screen can go.</summary>
    private async Task ShowSamplesAsync()
    {
        await using var bench = await AdapterBench.CreateAsync();
        await RecordAsync(bench);
        var (chat, screen) = (bench.Chat, Samples.Everything("Words", bench.Ada.Id));

        var post = await bench.Platform.PostAsync(bench.Place, "menu", screen, default);
        await bench.Platform.EditPostAsync(bench.Place, post, "menu", screen, default);
        await bench.Platform.FindPostAsync(bench.Place, "menu", bench.Clock.GetCurrentInstant(), default);
        await bench.Platform.DeletePostAsync(bench.Place, post, default);
        await bench.Chat.UserGroupAsync("Masters", bench.Ada);
        var userGroup = Assert.Single(await bench.Platform.ListUserGroupsAsync(bench.Place, default));
        await bench.Platform.ListMembersAsync(bench.Place, userGroup.Id, default);
        await bench.ShowAsync(screen with { Files = [new("a.csv", "text/csv", new byte[1])] });
        bench.Faults.Plan("response_url", new Outage());
        await bench.ShowAsync(screen);
        var dialog = await bench.ShowAsync(screen with { Dialog = "Words" });
        await chat.UseAsync(bench.Ada, dialog, dialog.Pickers[1], "a");

        var form = await bench.ShowAsync(Samples.Form);
        bench.Answer(new FormRejection("title", "Taken.", screen));
        await chat.SubmitAsync(
            bench.Ada, form, ("title", "Seminar"), ("people", new[] { bench.Ada }), ("file", new Upload("a.csv", [1])));
        bench.Answer(screen with { Dialog = "Words" });
        await chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));
    }

    private async Task RecordAsync(AdapterBench bench)
    {
        bench.World.Passed += (kind, payload) => passed.Enqueue((kind, payload.Write()));
        await bench.RunAsync();
        await Eventually.True(() => bench.Platform.IsConnected);
    }

    [GeneratedRegex(@"sent\.mts\((\d+),\d+\): error .*")]
    private static partial Regex Complaint();
}
