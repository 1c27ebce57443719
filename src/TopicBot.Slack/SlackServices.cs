using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.Client;
using TopicBot.Slack.Interactions;
using TopicBot.Slack.Lookups;
using TopicBot.Slack.Rendering;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack;

public static class SlackServices
{
    /// <summary>The manifest to create the Slack app from, with the command named as in the settings.</summary>
    public static string ManifestFor(IConfiguration configuration) => AppManifest.For(SettingsIn(configuration).Command);

    /// <summary>Puts the bot on Slack, by the "Slack" section of the settings.</summary>
    public static IServiceCollection AddSlack(this IServiceCollection services, IConfiguration configuration)
    {
        // Times the three seconds that the platform allows for an answer.
        services.TryAddSingleton(TimeProvider.System);
        return services
            .AddSingleton(_ => SettingsIn(configuration))
            .AddSingleton<ISlackClient, SlackClient>()
            .AddSingleton<LookupCache>()
            .AddSingleton<BotIdentity>()
            .AddSingleton<MemberDirectory>()
            .AddSingleton<ChannelDirectory>()
            .AddSingleton<SlackMessageLayout>()
            .AddSingleton<SlackRequestReader>()
            .AddSingleton<SlackFileSender>()
            .AddSingleton<PrivateMessageSender>()
            .AddSingleton<SlackInteractionHandler>()
            .AddSingleton<IPlatform, SlackPlatform>()
            .AddSingleton<ICheckup, SlackCheckup>()
            .AddHostedService<SlackListener>();
    }

    private static SlackSettings SettingsIn(IConfiguration configuration) => new(configuration.GetSection("Slack"));
}
