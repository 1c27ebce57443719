using Discord;
using Discord.Rest;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Connection;

/// <summary>Calls to Discord's web API, which work whether or not the gateway is up.</summary>
internal sealed class DiscordRestApi(DiscordSettings settings) : IDisposable
{
    private readonly SemaphoreSlim loggingIn = new(1);

    public DiscordRestClient Client { get; } = new(new DiscordRestConfig
    {
        RestClientProvider = _ => new DiscordHttpTransport(settings.ApiUrl),
        UseSystemClock = false,
    });

    /// <summary>Logs in if need be, and turns whatever goes wrong on the way into a PlatformException.</summary>
    public async Task<T> CallAsync<T>(Func<DiscordRestClient, RequestOptions, Task<T>> call, CancellationToken cancellation)
    {
        try
        {
            await LogInAsync(cancellation).WaitAsync(cancellation);
            return await call(Client, new RequestOptions { CancelToken = cancellation });
        }
        catch (Exception exception) when (DiscordErrors.Explain(exception) is { } failure)
        {
            cancellation.ThrowIfCancellationRequested();
            throw failure;
        }
    }

    public void Dispose() => Client.Dispose();

    private async Task LogInAsync(CancellationToken cancellation)
    {
        await loggingIn.WaitAsync(cancellation);
        try
        {
            if (Client.LoginState is not LoginState.LoggedIn)
            {
                await Client.LoginAsync(TokenType.Bot, settings.Token, validateToken: false);
            }
        }
        finally
        {
            loggingIn.Release();
        }
    }
}
