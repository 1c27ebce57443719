namespace TopicBot.Chat;

/// <summary>What the features work with, whether a person or the clock set them going.</summary>
internal sealed record Desk(
    RoundStore Rounds,
    ChannelStore Channels,
    FormStore Forms,
    Workshop Workshop,
    RoundsOptions Options,
    IClock Clock,
    IEnumerable<IPlatform> Platforms)
{
    /// <summary>Null when that platform has been switched off.</summary>
    public IPlatform? FindPlatform(string name) => Platforms.FirstOrDefault(platform => platform.Name == name);
}
