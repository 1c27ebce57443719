using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;

namespace TopicBot.Discord;

public static class DiscordServices
{
    /// <summary>Puts the bot on Discord, by the "Discord" section of the settings.</summary>
    public static IServiceCollection AddDiscord(this IServiceCollection services, IConfiguration configuration) => services
        .AddSingleton(_ => DiscordSettings.Read(configuration.GetSection("Discord")))
        .AddSingleton<RestApi>()
        .AddSingleton<Gateway>()
        .AddSingleton<SlashCommand>()
        .AddSingleton<Downloads>()
        .AddSingleton<RequestReader>()
        .AddSingleton<Responder>()
        .AddSingleton<IPlatform, DiscordPlatform>()
        .AddSingleton<ICheckup, DiscordCheckup>()
        .AddHostedService<DiscordListener>();
}
