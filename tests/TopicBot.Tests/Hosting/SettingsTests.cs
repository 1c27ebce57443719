using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Checkups;
using TopicBot.Hosting;
using TopicBot.Storage.Documents;

namespace TopicBot.Tests.Hosting;

public sealed class SettingsTests : IAsyncDisposable
{
    private readonly Installation site = new();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Theory]
    [InlineData("Storage:KeepBackups", "0", "Storage__KeepBackups is \"0\". Set it to a whole number from 1 to 1000.")]
    [InlineData("Storage:Path", ".", "Storage__Path is \".\". Set it to a file, not a folder")]
    [InlineData("Storage:Path", "~/bot.db", "without ~")]
    [InlineData("Rounds:TimeZone", "Mars/Olympus", "Rounds__TimeZone is \"Mars/Olympus\"")]
    [InlineData("Rounds:KeepDays", "-1", "Rounds__KeepDays is \"-1\"")]
    [InlineData("Health:Port", "65536", "Health__Port is \"65536\"")]
    [InlineData("Sandbox:Port", "any", "Sandbox__Port is \"any\"")]
    [InlineData("Logging:LogLevel:Default", "Verbose", "Logging__LogLevel__Default is \"Verbose\"")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "localhost:4317", "OTEL_EXPORTER_OTLP_ENDPOINT is not an address")]
    public void Build_BadSetting_NamesItAndTheFix(string key, string value, string message)
    {
        site.Settings[key] = value;

        Assert.Contains(message, Assert.Throws<SetupException>(() => BotHost.Build(site.Settings, site.Clock)).Message);
    }

    [Theory]
    [InlineData("", "", "sandbox")]
    [InlineData("token", "", "discord")]
    [InlineData("", "xapp-1", "slack")]
    [InlineData("token", "xapp-1", "discord", "slack")]
    public void Build_Tokens_ChooseThePlatformsAndKeepTheSandboxApart(string discord, string slack, params string[] platforms)
    {
        site.Settings["Discord:Token"] = discord;
        site.Settings["Slack:AppToken"] = slack;
        site.Settings["Discord:ApiUrl"] = site.Settings["Slack:ApiUrl"] = $"http://127.0.0.1:{Installation.FreePort()}/";
        using var host = BotHost.Build(site.Settings, site.Clock);

        host.Services.GetRequiredService<IDocumentStore>().Write([new("a", "1")]);

        Assert.Equal(
            platforms,
            host.Services.GetServices<IPlatform>().Select(platform => platform.Name),
            StringComparer.OrdinalIgnoreCase);
        Assert.Equal(platforms is ["sandbox"], File.Exists(site.Folder["topicbot-sandbox.db"]));
        Assert.Equal(platforms is not ["sandbox"], File.Exists(site.Folder["topicbot.db"]));
    }

    [Fact]
    public void Build_AnyEnvironment_ReadsNoneOfIt()
    {
        using var host = BotHost.Build(site.Settings, site.Clock);

        Assert.NotNull(Environment.GetEnvironmentVariable("PATH"));
        Assert.Null(host.Services.GetRequiredService<IConfiguration>()["PATH"]);
    }

    [Fact]
    public void SettingsFile_AsShipped_ListsEverySettingAndTheManualExplainsEach()
    {
        var file = new ConfigurationBuilder().AddJsonFile(LocalMachine.SettingsFile).Build();
        var manual = File.ReadAllText(Path.Combine(Needs.Repository, "docs", "operating.md"));
        var listed = file.GetChildren().Where(section => section.Key != "Logging").SelectMany(section => section.GetChildren());

        Assert.Equal(SettingsCheckup.Known.Order(), listed.Select(setting => setting.Path).Order());
        Assert.All(SettingsCheckup.Known, key => Assert.Contains($"`{HostSettings.Variable(key)}`", manual));
        Assert.StartsWith(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            new HostSettings(file).Storage.Path);
    }
}
