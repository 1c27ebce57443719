namespace TopicBot.Chat;

/// <summary>Opens, closes and reopens ranking.</summary>
internal static class Opening
{
    public static readonly Command Open = new("open", Access.Instructor, "Post the menu, or open ranking again", OpenAsync)
    {
        Options = [Settings.Deadline.Option],
        LooseWords = Settings.Deadline.Name,
        Prefers = [Phase.Draft],
    };

    public static readonly Command Close = new("close", Access.Instructor, "Stop ranking now", CloseNow)
    {
        Prefers = [Phase.Open],
    };

    private static async Task<ChatReply> OpenAsync(Turn turn)
    {
        if (turn.Round.Opened is null && turn.Round.Phase != Phase.Announced)
        {
            try
            {
                await turn.Platform.CheckChannelAsync(turn.Place, turn.Cancellation);
            }
            catch (PlatformException refusal)
            {
                return Say(
                    $"{RichText.Bold("The menu is not posted yet.")} {RichText.Sentence(refusal.Message)}",
                    Open.Button("Try again", turn.Round).Primary());
            }
        }

        return await turn.DecideAsync(Decide);
    }

    private static ChatReply Decide(Turn turn)
    {
        var round = turn.Round;
        var route = Open.Route(round);
        if (round.Phase == Phase.Announced)
        {
            return Say(
                $"{RichText.Bold(round.Title)} is announced. Late joiners can still rank; "
                    + $"to open it for everyone, take back the announcement.",
                History.Show.Button("History", round), Drafting.New.Button("New round", null));
        }

        if (turn.IsSubmission || turn.Text(Settings.Deadline.Name) is not null)
        {
            return Setting.ApplyAll(turn, round, [Settings.Deadline], _ => route, (moved, _) => Begin(turn, moved));
        }

        var deadline = Settings.Deadline.Field with { Label = "New deadline (the old one has passed)" };
        return round.Deadline <= turn.Now ? new Form("Open ranking", route, [deadline]) { Submit = "Open" } : Begin(turn, round);
    }

    private static ChatReply Begin(Turn turn, Round round)
    {
        var was = turn.Round;
        var open = was.Phase == Phase.Open ? round : Deadlines.Reopened(round, turn.Now);
        RichText news = was switch
        {
            { Opened: null } =>
                $"{RichText.Bold("The menu is on its way to the channel.")} I will message you when there is something to do.",
            { Phase: Phase.Open } => $"Ranking is open.",
            _ => $"{RichText.Bold("Ranking is open again.")}",
        };
        return Turn.Save(open, saved => Status.Of(saved).After(news));
    }

    private static ChatReply CloseNow(Turn turn) => turn.Round.Phase == Phase.Open
        ? Turn.Save(Deadlines.Closed(turn.Round, turn.Now), Status.Of)
        : Status.Of(turn).After($"Ranking is not open, so there is nothing to close.");
}
