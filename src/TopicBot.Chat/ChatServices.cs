using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using TopicBot.Chat.Delivery;
using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat;

public static class ChatServices
{
    /// <summary>
    /// Adds the bot. It needs an <see cref="IClock"/>, an <see cref="IDocumentStore"/> and any <see cref="IPlatform"/>s.
    /// </summary>
    public static IServiceCollection AddChat(this IServiceCollection services, IConfiguration configuration)
    {
        services.TryAddSingleton<IRandomTokens, RandomTokens>();
        return services
            .AddSingleton(RoundsOptions.Read(configuration))
            .AddSingleton<RoundStore>()
            .AddSingleton<StaffStore>()
            .AddSingleton<FormStore>()
            .AddSingleton(SolveQueueLimits.ForThisMachine)
            .AddSingleton<SolveQueue>()
            .AddSingleton<ChannelFailures>()
            .AddSingleton<RoundDependencies>()
            .AddSingleton<IDispatcher, RequestDispatcher>()
            .AddSingleton<RoundWorker>()
            .AddSingleton<IRoundWorker>(provider => provider.GetRequiredService<RoundWorker>())
            .AddHostedService(provider => provider.GetRequiredService<RoundWorker>());
    }
}
