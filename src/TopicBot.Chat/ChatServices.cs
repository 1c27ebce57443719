using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

public static class ChatServices
{
    /// <summary>
    /// Adds the bot. It needs an <see cref="IClock"/>, an <see cref="IDocumentStore"/> and any <see cref="IPlatform"/>s.
    /// </summary>
    public static IServiceCollection AddChat(this IServiceCollection services, IConfiguration configuration) => services
        .AddSingleton(RoundsOptions.Read(configuration))
        .AddSingleton<RoundStore>()
        .AddSingleton<ChannelStore>()
        .AddSingleton<FormStore>()
        .AddSingleton<Workshop>()
        .AddSingleton<Desk>()
        .AddSingleton<IDispatcher, Dispatcher>()
        .AddSingleton<RoundWorker>()
        .AddSingleton<IRoundWorker>(provider => provider.GetRequiredService<RoundWorker>())
        .AddHostedService(provider => provider.GetRequiredService<RoundWorker>());
}
