namespace TopicBot.Chat;

/// <summary>Solves, previews and announces. On an announced round the same steps repair it.</summary>
internal static class Solving
{
    private const string AtOnce = "announce";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    public static readonly Command Solve = new(
        "solve", Access.Instructor, "Find the best assignment, or repair an announced one", SolveAsync)
    {
        Options = [new(AtOnce, "Announce at once, with no preview", OptionKind.Flag)],
        Prefers = [Phase.Open, Phase.Closed, Phase.Announced],
    };

    /// <summary>Its argument stands for the preview that the instructor saw.</summary>
    public static readonly Handler Announce = new("announce", Access.Instructor, turn =>
        WithSolutionAsync(turn, solution => turn.Argument(0) == Seen(turn.Round, solution)
            ? AnnounceAsync(turn, solution)
            : Task.FromResult<ChatReply>(Outdated(turn, solution))));

    public static readonly Handler Stop = new("solve-stop", Access.Instructor, turn =>
    {
        turn.Desk.Workshop.Stop(Solution.SlotOf(turn.Round));
        return Task.FromResult<ChatReply>(Status.Of(turn).After($"I stopped solving. Nothing has changed."));
    });

    public static string Seen(Round round, Solution solution) => Token.OfAll(Solution.VersionOf(round), solution.Topics);

    /// <summary>The round with the solution as its result, or why that cannot be.</summary>
    /// <param name="by">Null when the bot announces by itself.</param>
    public static ParseOutcome<Round> Announced(Round round, Solution solution, ChatMember? by, Instant now)
    {
        if (RuleChecker.Check(round.Course(), solution.Topics.ToAllocation()) is { Count: > 0 } violations)
        {
            throw new InvalidOperationException($"An assignment for round {round.Id} breaks {violations.Count} rules.");
        }

        return Scheduling.Lay(round, solution.Topics.Values, now)
            .Select(dates => WithResult(round, new(solution.Topics) { Proof = solution.Proof, Dates = dates }, by, now));
    }

    private static Round WithResult(Round round, Result result, ChatMember? by, Instant now)
    {
        var announced = round.WithResult(result) with { Ledger = round.Ledger with { IsAutoDue = false } };
        if (round.Result is null)
        {
            return Presenters.From(announced, now).Logged(round, by, now, "Announced the result", []);
        }

        var moved = Repairs.Moves(round, result.Topics).Select(move => move.Student);
        return announced.Logged(round, by, now, "Repaired the result", moved).TellAffected(round, by);
    }

    private static Task<ChatReply> SolveAsync(Turn turn) => WithSolutionAsync(turn, solution =>
        turn.Flag(AtOnce) ? AnnounceAsync(turn, solution) : Task.FromResult<ChatReply>(Preview.Of(turn, solution)));

    private static async Task<ChatReply> WithSolutionAsync(Turn turn, Func<Solution, Task<ChatReply>> then)
    {
        var round = turn.Round;
        if (round.Course().Students.Count == 0)
        {
            return Status.Of(turn).After($"Nobody has ranked yet, so there is nothing to solve.");
        }

        var (result, job) = Solution.Start(turn.Desk.Workshop, round);
        return await Workshop.FinishesAsync(result, Patience, turn.Cancellation)
            ? await then(await result)
            : StillSolving(round, job);
    }

    private static Screen StillSolving(Round round, Job job)
    {
        RichText progress = job.Progress switch
        {
            _ when job.Work.IsCanceled => $"That solve was stopped, or overtaken by a change.",
            { Gap: { } gap } => $"I am still solving. The best so far is within {gap:0.#%} of the best possible.",
            { HasAssignment: true } => $"I am still solving. I have an assignment, and am looking for a better one.",
            _ => $"I am still solving. These rules take a longer search, of a minute at most.",
        };
        return Say(progress, Solve.Button("Check again", round).Primary(), Stop.Button("Stop", round));
    }

    private static Screen Outdated(Turn turn, Solution solution) => turn.Round.Result is not null && !Repairs.IsNeeded(turn.Round)
        ? AlreadyAnnounced(turn)
        : Preview.Of(turn, solution)
            .After($"{RichText.Bold("Not announced yet:")} something changed since your preview. Here is the new one.");

    private static Screen AlreadyAnnounced(Turn turn) => Status.Of(turn).After($"That is announced already.");

    private static async Task<ChatReply> AnnounceAsync(Turn turn, Solution solution)
    {
        if (solution.Outcome is not Assignment || (turn.Round.Result is not null && !Repairs.IsNeeded(turn.Round)))
        {
            return Preview.Of(turn, solution);
        }

        var version = Solution.VersionOf(turn.Round);
        return await turn.DecideAsync(current =>
            Solution.VersionOf(current.Round) == version ? Publish(current, solution) : Turn.Save(current.Round, Overtaken));
    }

    private static ChatReply Publish(Turn turn, Solution solution)
    {
        var news = turn.Round.Result is null
            ? (RichText)$"{RichText.Bold("The announcement is on its way to the channel.")}"
            : $"{RichText.Bold("Repaired.")} I am updating the announcement, and telling those who are affected.";
        return Announced(turn.Round, solution, turn.Caller.Member, turn.Now) is ParseSuccess<Round> announced
            ? Turn.Save(announced.Value, saved => Status.Of(saved).After(news))
            : Preview.Of(turn, solution);
    }

    private static Task<ChatReply> Overtaken(Turn turn) =>
        WithSolutionAsync(turn, solution => Task.FromResult<ChatReply>(Outdated(turn, solution)));
}
