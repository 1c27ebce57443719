using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Interactions;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord;

public static class DiscordServices
{
    /// <summary>Puts the bot on Discord, by the "Discord" section of the settings.</summary>
    public static IServiceCollection AddDiscord(this IServiceCollection services, IConfiguration configuration)
    {
        // Times the three seconds that the platform allows for an answer.
        services.TryAddSingleton(TimeProvider.System);
        return services
            .AddSingleton(_ => DiscordSettings.Read(configuration.GetSection("Discord")))
            .AddSingleton<DiscordRestApi>()
            .AddSingleton<GatewayConnection>()
            .AddSingleton<SlashCommandRegistrar>()
            .AddSingleton<AttachmentDownloader>()
            .AddSingleton<DiscordRequestReader>()
            .AddSingleton<DiscordInteractionHandler>()
            .AddSingleton<IPlatform, DiscordPlatform>()
            .AddSingleton<ICheckup, DiscordCheckup>()
            .AddHostedService<DiscordListener>();
    }
}
