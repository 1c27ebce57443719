using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Sandbox.Chat;
using TopicBot.Sandbox.Shortcuts;
using TopicBot.Sandbox.Web;

namespace TopicBot.Sandbox;

public static class SandboxServices
{
    /// <summary>
    /// Adds a chat page on this computer. The bot's clock becomes one that the page can set ahead of the given one.
    /// The page's address goes to the registered <see cref="TextWriter"/>, which by default is standard output.
    /// </summary>
    public static IServiceCollection AddSandbox(this IServiceCollection services, IConfiguration configuration, IClock clock)
    {
        var movable = new MovableClock(clock);
        services.TryAddSingleton(Console.Out);
        return services
            .Replace(ServiceDescriptor.Singleton<IClock>(movable))
            .AddSingleton(movable)
            .AddSingleton(SandboxOptions.Read(configuration))
            .AddSingleton<SandboxStore>()
            .AddSingleton<IPlatform, SandboxPlatform>()
            .AddSingleton<ClockController>()
            .AddSingleton<ExampleCourse>()
            .AddSingleton<ClassmateSimulator>()
            .AddSingleton<SandboxApi>()
            .AddHostedService<SandboxServer>();
    }
}
