using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;

namespace TopicBot.Slack;

public static class SlackServices
{
    /// <summary>The manifest to create the Slack app from, with the command named as in the settings.</summary>
    public static string ManifestFor(IConfiguration configuration) => Manifest.For(SettingsIn(configuration).Command);

    /// <summary>Puts the bot on Slack, by the "Slack" section of the settings.</summary>
    public static IServiceCollection AddSlack(this IServiceCollection services, IConfiguration configuration) => services
        .AddSingleton(_ => SettingsIn(configuration))
        .AddSingleton<ISlackClient, SlackClient>()
        .AddSingleton<Identity>()
        .AddSingleton<People>()
        .AddSingleton<Channels>()
        .AddSingleton<Layout>()
        .AddSingleton<RequestReader>()
        .AddSingleton<FileSender>()
        .AddSingleton<PrivateMessages>()
        .AddSingleton<Responder>()
        .AddSingleton<IPlatform, SlackPlatform>()
        .AddSingleton<ICheckup, SlackCheckup>()
        .AddHostedService<SlackListener>();

    private static SlackSettings SettingsIn(IConfiguration configuration) => new(configuration.GetSection("Slack"));
}
