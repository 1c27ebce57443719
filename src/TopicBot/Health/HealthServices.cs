using Microsoft.Extensions.DependencyInjection;
using NodaTime;

namespace TopicBot.Health;

internal static class HealthServices
{
    /// <param name="port">Null to open none.</param>
    /// <param name="clock">Times an outage, which does not follow the sandbox's movable clock.</param>
    public static IServiceCollection AddHealth(this IServiceCollection services, int? port, IClock clock)
    {
        services
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<ConnectionMonitor>(provider, clock))
            .AddHostedService(provider => provider.GetRequiredService<ConnectionMonitor>());
        if (port is { } number)
        {
            services.AddHostedService(provider => new HealthEndpoint(number, provider.GetRequiredService<ConnectionMonitor>()));
        }

        return services;
    }
}
