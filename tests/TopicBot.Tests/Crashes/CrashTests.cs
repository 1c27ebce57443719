using System.Globalization;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Tests.Hosting;

namespace TopicBot.Tests.Crashes;

/// <summary>
/// Kills the real process once a round, on Discord and Slack at once, while students rank in that round,
/// the one before is announced, and the menu of the one after is posted.
/// </summary>
public sealed class CrashTests(ITestOutputHelper output)
{
    // The platform has a post for this long before the bot hears so. A kill in that time is the one that could repeat it.
    private static readonly TimeSpan Latency = TimeSpan.FromMilliseconds(40);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, RoundsWanted / RoundsPerDatabase)];

    private static int RoundsPerDatabase => Math.Min(20, RoundsWanted);

    private static int RoundsWanted =>
        int.Parse(Environment.GetEnvironmentVariable("TOPICBOT_CRASH_ROUNDS") ?? "8", CultureInfo.InvariantCulture);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Bot_KilledAtRandomMoments_LosesNoConfirmedPickAndPostsNothingTwice(int seed)
    {
        var random = new Random(seed);
        await using var site = new Installation();
        var (discord, slack) = (await site.AddDiscordAsync(), await site.AddSlackAsync());
        discord.Discord.Traffic.PostLatency = slack.PostLatency = Latency;
        var postReply = discord.Discord.Traffic.BeforePostReply;
        int PostsBegun() => discord.Discord.Traffic.Count(Routes.Post) + slack.CallsOf("chat.postMessage");

        await site.StartAsync();
        var terms = await Task.WhenAll(
            ConfirmedRounds.BeginAsync(discord, RoundsPerDatabase), ConfirmedRounds.BeginAsync(slack, RoundsPerDatabase));
        for (var round = 1; round <= RoundsPerDatabase; round++)
        {
            // Each platform has two posts to come, so the kill follows any one of four, or none.
            var fatal = PostsBegun() + random.Next(5);

            // Where a kill lands depends on the machine, so the first is made to find a post whose reply is still to come.
            var isStaged = round == 1;
            if (isStaged)
            {
                postReply.Pause();
            }

            bool IsTimeToKill() => isStaged ? postReply.IsReached : PostsBegun() >= fatal;
            using var dying = new CancellationTokenSource();
            var work = (await Task.WhenAll(terms.Select(term => term.StartRoundAsync(round, dying.Token))))
                .SelectMany(tasks => tasks).ToList();
            await Eventually.True(() => IsTimeToKill() || work.Exists(task => task.IsFaulted));
            await Task.Delay(3 * Latency * random.NextDouble());
            await Task.WhenAll(work.Where(task => task.IsFaulted));
            await dying.CancelAsync();
            site.Kill();
            postReply.Resume();

            // Discord itself drops a post that is repeated within minutes, which would hide the bot's mistake.
            discord.Discord.ForgetNonces();
            await site.StartAsync();
            await Task.WhenAll(terms.Select(term => term.RecoverAsync(round)));
        }

        await Task.WhenAll(terms.Select(term => term.FinishAsync()));
        await site.StopAsync();
        await Task.WhenAll(terms.Select(term => term.AssertPostedOnceAsync()));

        var searches = discord.Discord.Traffic.Count(Routes.History);
        var kept = terms.Sum(term => term.PicksKept);
        output.WriteLine($"{RoundsPerDatabase} kills, {kept} confirmed picks kept, {searches} searches on Discord.");
        Assert.True(searches > 0, "No kill came while a post was on its way.");
    }
}
