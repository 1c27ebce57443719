using NodaTime.Text;

namespace TopicBot.Rounds.Chat;

/// <summary>A piece of <see cref="Text"/>. Every string in a span is literal: an adapter escapes all of them.</summary>
public abstract record Span
{
    /// <summary>The span where no markup is possible.</summary>
    public abstract string Plain { get; }
}

public sealed record Words(string Value, WordStyle Style = WordStyle.Plain) : Span
{
    public override string Plain => Value;
}

public enum WordStyle
{
    Plain,
    Bold,

    /// <summary>Fixed width, for the bot's own strings only, such as a seed.</summary>
    Code,
}

public sealed record Link(string Label, Uri Address) : Span
{
    public override string Plain => Label;
}

/// <summary>Names a member, and notifies them when a post first appears. Nothing else ever pings.</summary>
public sealed record Mention(string MemberId, string Name) : Span
{
    public override string Plain => Name;
}

/// <summary>Shown in the reader's own zone; the course's zone is the fallback.</summary>
public sealed record Moment(ZonedDateTime At) : Span
{
    private static readonly ZonedDateTimePattern Pattern =
        ZonedDateTimePattern.CreateWithInvariantCulture("ddd d MMM yyyy, HH:mm z", null);

    public override string Plain => Pattern.Format(At);
}

/// <summary>A subcommand such as "rank", shown after whatever the bot's command is called on that platform.</summary>
public sealed record CommandName(string Subcommand) : Span
{
    public override string Plain => $"/topics {Subcommand}";
}
