using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace TopicBot.Tests.Conversations.Support;

public enum Platform
{
    Discord,
    Slack,
    Sandbox,

    /// <summary>The core alone, with no adapter and no disk, for tests of thousands of steps.</summary>
    Bare,
}

/// <summary>Runs a conversation, unchanged, through each of the three adapters.</summary>
public sealed class OnEveryPlatformAttribute(params object[] more) : DataAttribute
{
    public override bool SupportsDiscoveryEnumeration() => true;

    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([.. new[] { Platform.Discord, Platform.Slack, Platform.Sandbox }.Select(each => new TheoryDataRow([each, .. more]))]);
}
