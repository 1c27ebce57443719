namespace TopicBot.Chat;

/// <summary>Who may rank, and when. Each gives the refusal, or null if there is none.</summary>
internal static class Eligibility
{
    /// <summary>For an instructor who is also a student, or wants to try it out.</summary>
    public static readonly Handler Join = new("join", Access.Instructor, turn =>
        Turn.Save(turn.Round.With(turn.Me with { IsListed = true, HasLeft = false }), Ballots.Rank.RunAsync));

    public static Screen? Outsider(Turn turn)
    {
        var (round, me) = (turn.Round, turn.Me);
        return round.TakesPart(me) ? null
            : turn.IsInstructor ? Say($"You are an instructor here, so you get no topic unless you take part as a student too.",
                MenuPost.List.Button("See the topics", round), Join.Button("Take part too", round))
            : me.HasLeft
                ? Say($"Your instructor took you off {RichText.Bold(round.Title)}. If that is a mistake, ask them to add you again.")
            : round.HasRoster
                ? Say($"You are not on the roster of {RichText.Bold(round.Title)}. If you should be, ask your instructor to add you.")
            : null;
    }

    public static Screen? ToRank(Turn turn)
    {
        var round = turn.Round;
        if (round.Phase == Phase.Draft)
        {
            return Say($"The menu is not posted yet.", Opening.Open.Button("Post the menu", round).Primary());
        }

        // After the announcement, whoever has no topic may still say what they want.
        var isInTime = round.IsOpenAt(turn.Now) || (round.Phase == Phase.Announced && round.TopicOf(turn.Me.Id) is null);
        return Outsider(turn) ?? (isInTime ? null : MyResult.Standing(turn).After($"{RichText.Bold("Ranking is closed.")}"));
    }
}
