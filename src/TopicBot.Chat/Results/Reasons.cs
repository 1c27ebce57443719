namespace TopicBot.Chat;

/// <summary>Why a student's topic is not a better one. That takes solving, so it may need a second click.</summary>
internal static class Reasons
{
    private const string Question = "Why not a better choice?";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    public static async Task<Screen> AddToAsync(Screen screen, Turn turn)
    {
        var (round, me) = (turn.Round, turn.Me);
        if (round.TopicOf(me.Id) is not { } topic || !me.HasAnswered || round.RankingOf(me).RankOf(topic.Code) == 1)
        {
            return screen;
        }

        if (round.StandingProof() is not { } proof)
        {
            SmallPrint why = new($"Things have changed since the result was worked out, so I cannot say why it is not a better one.");
            return screen with { Body = [.. screen.Body, why] };
        }

        var (work, _) = turn.Desk.Workshop.Start(
            $"why/{round.Id}/{me.Id}", Token.OfData(round.Result), job => Find(round, me, proof, job));
        if (!await Workshop.FinishesAsync(work, Patience, turn.Cancellation))
        {
            return screen with { Buttons = [MyResult.Mine.Button(Question, round), .. screen.Buttons] };
        }

        var reasons = (await work).Select(reason => Describe(round, me, reason));
        return screen with { Body = [.. screen.Body, .. Listed(Question, reasons)] };
    }

    private static IReadOnlyList<WhyNotReason> Find(Round round, Participant me, Proof proof, Job job)
    {
        var holdings = round.Holdings();
        var course = round.Course(holdings.Keys);
        var placements = course.Students.Select(student =>
            new RankedPlace(new(student.Id, holdings[student.Id]), student.Ranking.RankOf(holdings[student.Id])));
        var announced = new Assignment([.. placements], proof.IsOptimal, proof.Gap);
        return WhyNotExplainer.Explain(course, announced, me.Id, new() { Keep = proof.Kept?.ToAllocation(), TimeLimit = TimeLimit }, job.Cancellation);
    }

    private static RichText Describe(Round round, Participant me, WhyNotReason reason)
    {
        // Ratings have no ranks to count the loss in.
        var sentence = round.Settings.Ask == Ask.Rate && reason.Kind == ReasonKind.Others
            ? "Giving it to you would have left the class as a whole with topics it likes less."
            : reason.Sentence;
        var rank = MyResult.RankName(round, me, reason.Topic);
        return $"{RichText.Bold(round.TitleOf(reason.Topic))} ({rank}): {RichText.Sentence(sentence)}";
    }
}
