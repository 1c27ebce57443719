using System.Text;
using TopicBot.Discord.StandIn;
using TopicBot.Hosting;
using TopicBot.Testing;
using TopicBot.Testing.Chat;

namespace TopicBot.Benchmarks.Load;

/// <summary>The real program with a database of its own, on a Discord stand-in in this process.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();
    private BotProcess? bot;

    private Server(DiscordChat chat) =>
        (Chat, Settings) = (chat, new(chat.Settings) { ["Storage:Path"] = folder["topicbot.db"] });

    public DiscordChat Chat { get; }

    public Dictionary<string, string?> Settings { get; }

    public BotProcess Bot => bot ?? throw new InvalidOperationException("The bot is not running.");

    public static async Task<Server> CreateAsync()
    {
        var server = new Server(await DiscordChat.StartAsync(LocalMachine.Clock));
        await server.StartAsync();
        return server;
    }

    public Task StartAsync()
    {
        bot = new(Published.Folder, Settings);
        return Chat.WaitForBotAsync();
    }

    public void Kill()
    {
        bot?.Dispose();
        bot = null;
    }

    /// <summary>Returns after a second in which the bot has hardly used the processor.</summary>
    public async Task WaitUntilIdleAsync()
    {
        TimeSpan before;
        do
        {
            before = Bot.ProcessorTime;
            await Task.Delay(TimeSpan.FromSeconds(1));
        }
        while (Bot.ProcessorTime > before + TimeSpan.FromMilliseconds(20));
    }

    public async Task<PlainRound> NewRoundAsync(string title, int workspace = 0) =>
        new(Chat, await Chat.JoinAsync("Instructor", instructor: true, workspace), title);

    public Task<User[]> EnrolAsync(int students) =>
        Task.WhenAll(Enumerable.Range(0, students).Select(number => Chat.JoinAsync($"Student {number}")));

    /// <summary>Fills a round from a file of top-ten lists, in which topics with low numbers are the popular ones.</summary>
    public async Task ImportAsync(PlainRound round, int students, int topics)
    {
        var random = new Random(1);
        string List() => string.Join(',', Enumerable.Range(0, topics)
            .OrderBy(topic => (topic + 20) * random.NextDouble()).Take(10).Select(topic => $"T{topic:D4}"));
        var rows = Enumerable.Range(0, students).Select(number => $"Person {number},{List()}")
            .Prepend($"student,{string.Join(',', Enumerable.Range(1, 10).Select(place => $"choice {place}"))}");
        var file = new Upload("rankings.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows)));

        var form = await Chat.RunAsync(round.Instructor, "import", ("round", round.Title));
        await round.PressAsync(round.Instructor, await Chat.SubmitAsync(round.Instructor, form, ("file", file)), "Import");
    }

    public async ValueTask DisposeAsync()
    {
        Kill();
        await Chat.DisposeAsync();
        folder.Dispose();
    }
}
