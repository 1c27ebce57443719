using NodaTime.Text;

namespace TopicBot.Chat.Screens;

/// <summary>A piece of <see cref="RichText"/>. Every string in a span is literal: an adapter escapes all of them.</summary>
public abstract record TextSpan
{
    /// <summary>The span where no markup is possible.</summary>
    public abstract string Plain { get; }
}

public sealed record LiteralSpan(string Value, TextStyle Style = TextStyle.Plain) : TextSpan
{
    public override string Plain => Value;
}

public enum TextStyle
{
    Plain,
    Bold,

    /// <summary>Fixed width, for the bot's own strings only, such as a seed.</summary>
    Code,
}

public sealed record LinkSpan(string Label, Uri Address) : TextSpan
{
    public override string Plain => Label;
}

/// <summary>Names a member, and notifies them when a post first appears. Nothing else ever pings.</summary>
public sealed record MentionSpan(string MemberId, string Name) : TextSpan
{
    public override string Plain => Name;
}

/// <summary>Shown in the reader's own zone; the course's zone is the fallback.</summary>
public sealed record MomentSpan(ZonedDateTime At) : TextSpan
{
    private static readonly ZonedDateTimePattern Pattern =
        ZonedDateTimePattern.CreateWithInvariantCulture("ddd d MMM yyyy, HH:mm z", null);

    public override string Plain => Pattern.Format(At);
}

/// <summary>A subcommand such as "rank", shown after whatever the bot's command is called on that platform.</summary>
public sealed record CommandSpan(string Subcommand) : TextSpan
{
    public override string Plain => $"/topics {Subcommand}";
}
