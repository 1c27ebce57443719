using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Rounds.Hosting;

namespace TopicBot.Rounds;

public static class RoundsServices
{
    /// <summary>
    /// Adds the bot. It needs an <see cref="IClock"/>, an <see cref="IDocumentStore"/> and any <see cref="IPlatform"/>s.
    /// </summary>
    public static IServiceCollection AddRounds(this IServiceCollection services, IConfiguration configuration) => services
        .AddSingleton(RoundsOptions.Read(configuration))
        .AddSingleton<RoundStore>()
        .AddSingleton<ChannelStore>()
        .AddSingleton<FormStore>()
        .AddSingleton<Workshop>()
        .AddSingleton<Desk>()
        .AddSingleton<IDispatcher, Dispatcher>()
        .AddSingleton<Courier>()
        .AddSingleton<ICourier>(provider => provider.GetRequiredService<Courier>())
        .AddHostedService(provider => provider.GetRequiredService<Courier>());
}
