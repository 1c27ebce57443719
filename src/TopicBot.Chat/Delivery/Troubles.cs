namespace TopicBot.Chat;

/// <summary>What the instructor hears, and can do, when a post cannot be made or kept.</summary>
internal static class Troubles
{
    public static readonly Handler Repost = new("repost", Access.Instructor, turn => Turn.Save(
        turn.Round with
        {
            Posts = turn.Round.Posts.RemoveRange(turn.Round.Posts.Where(post => post.Value.IsGone).Select(post => post.Key)),
        },
        saved => Say($"I am posting what was deleted again.", Status.Show.Button("Status", saved.Round))));

    public static Round Note(Round round, string? trouble)
    {
        if (trouble == round.Ledger.Trouble)
        {
            return round;
        }

        var noted = round with { Ledger = round.Ledger with { Trouble = trouble } };
        return round.Ledger.Trouble is null ? noted.TellInstructors(new ChannelTrouble()) : noted;
    }

    public static bool HasDeletedPost(this Round round) => round.Posts.Values.Any(post => post.IsGone);

    public static Button RepostButton(Round round) => Repost.Button("Post it again", round);

    public static RichText Describe(string trouble) =>
        $"{RichText.Bold("I cannot post in the channel.")} {RichText.Sentence(trouble)} I keep trying, and nothing is lost.";
}

internal sealed record ChannelTrouble : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => round.Ledger.Trouble is not null;

    public override Screen Write(Round round, string reader) =>
        Say($"{RichText.Bold(round.Title)}: {Troubles.Describe(round.Ledger.Trouble!)}", Status.Show.Button("Status", round));

    public override Screen? WriteForChannel(Round round, PlatformTraits traits) => null;
}

internal sealed record PostDeleted : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => round.HasDeletedPost();

    public override Screen Write(Round round, string reader) => Say(
        $"My post for {RichText.Bold(round.Title)} was deleted from the channel. The round goes on, and every ranking is safe.",
        Troubles.RepostButton(round).Primary());
}
