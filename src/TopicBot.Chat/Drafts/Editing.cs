namespace TopicBot.Chat;

/// <summary>A changed menu, waiting for the instructor to confirm it.</summary>
internal sealed record MenuProposal(string Id, Menu Menu, IReadOnlyList<string> Warnings);

internal static class Editing
{
    public static readonly Command Edit = new("edit", Access.Instructor, "Change the topics. Rankings are kept", RunAsync);

    public static readonly Handler Review = new("edit-review", Access.Instructor, turn =>
        IsStale(turn) ? Refusals.Stale : Preview(turn));

    public static readonly Handler Confirm = new("edit-confirm", Access.Instructor, turn =>
        IsStale(turn) ? Refusals.Stale : Apply(turn));

    /// <summary>Prefilled with the menu, if a text box can hold it.</summary>
    public static FormField TopicsField(Menu menu) => MenuText.Write(menu) is { Length: <= FormField.LongestValue } text
        ? Uploads.Topics with { Value = text }
        : Uploads.Topics with
        {
            Example = null,
            Hint = "Too many to show here. Leave this empty to keep them, or send the whole new list.",
        };

    private static bool IsStale(Turn turn) => turn.Round.ProposedMenu?.Id != turn.Argument(0);

    private static async Task<ChatReply> RunAsync(Turn turn)
    {
        var route = Edit.Route(turn.Round);
        if (!turn.IsSubmission)
        {
            return new Form("Edit topics", route, [TopicsField(turn.Round.Menu), Uploads.File]) { Submit = "Preview" };
        }

        return turn.Text(Uploads.TopicsField) is null && !turn.Inputs.ContainsKey(Uploads.FileField)
            ? Unchanged(turn.Round)
            : await Uploads.WithTopicsAsync(turn, route, turn.Round.Menu, read => turn.DecideAsync(current =>
                Turn.Save(current.Round with { ProposedMenu = new(Token.New(), read.Value.Menu, read.Warnings) }, Preview)));
    }

    private static Screen Unchanged(Round round) =>
        new(new Paragraph($"Nothing has changed. To edit a long list, change this file and attach it."))
        {
            Buttons = [Edit.Button("Edit topics", round), Status.Back(round)],
            Files = [new("topics.txt", "text/plain", System.Text.Encoding.UTF8.GetBytes(MenuText.Write(round.Menu)))],
        };

    private static Screen Preview(Turn turn)
    {
        var round = turn.Round;
        var (id, menu, warnings) = round.ProposedMenu!;
        var removed = Removed(round, menu);
        var touched = round.Class().Count(person => TopicsWithdrawn.Touches(round, person, removed.Select(topic => topic.Code)));
        ScreenBlock[] changes =
        [
            .. Listed("Taken off", removed.Select(topic => Plain(topic.Title))),
            .. Listed("New", menu.Topics.Where(topic => round.Menu.Find(topic.Code) is null).Select(MenuPost.Line)),
            .. Listed("Changed", menu.Topics.Where(topic => round.Menu.Find(topic.Code) is { } old && old != topic)
                .Select(topic => Changed(round, topic))),
        ];
        return new(
        [
            new Heading($"Change the topics of {round.Title}?"),
            new Paragraph($"The menu will have {Drafting.Describe(menu)}."),
            .. If(touched > 0, new Paragraph($"{Count(touched, "student", "loses", "lose")} a topic by this, and will be told.")),
            .. Outlook.Of(WithMenu(round, menu), turn.Cancellation).Blocks,
            .. Listed("Please check", warnings.Select(RichText.Sentence)),
            .. changes,
            .. If(changes.Length == 0, new Paragraph($"No topic is added, changed or taken off.")),
        ])
        {
            Self = Review.Route(round, id),
            Buttons = [Confirm.Button("Save the changes", round, id).Primary(), Status.Show.Button("Cancel", round)],
        };
    }

    private static RichText Changed(Round round, Topic topic) => round.TitleOf(topic.Code) is var old && old != topic.Title
        ? $"{old} becomes {MenuPost.Line(topic)}"
        : MenuPost.Line(topic);

    private static Topic[] Removed(Round round, Menu menu) =>
        [.. round.Menu.Topics.Where(topic => menu.Find(topic.Code) is null)];

    private static ChatReply Apply(Turn turn)
    {
        var (_, menu, warnings) = turn.Round.ProposedMenu!;
        string[] removed = [.. Removed(turn.Round, menu).Select(topic => topic.Code)];
        var what = removed.Length > 0 ? $"Withdrew {Few(removed.Select(turn.Round.TitleOf))}" : "Edited the topics";
        var round = WithMenu(turn.Round, menu).Logged(turn, what) with { ProposedMenu = null, Warnings = warnings };
        if (removed.Length > 0 && round.Phase != Phase.Draft)
        {
            round = round.Tell(round.Class().Select(person => person.Id), new TopicsWithdrawn(removed));
        }

        return Turn.Save(round, saved => Status.Of(saved).After($"{RichText.Bold("The topics are saved.")}"));
    }

    private static Round WithMenu(Round round, Menu menu)
    {
        // A withdrawn topic's code on a different topic must not inherit its rankings.
        HashSet<string> reused =
        [
            .. round.Withdrawn.Where(old => menu.Find(old.Code) is { } now && now.Title != old.Title).Select(old => old.Code),
        ];
        var purged = reused.Count == 0 ? round : Purge(round, reused);
        return purged with
        {
            Menu = menu,
            Withdrawn = [.. round.Withdrawn.Concat(round.Menu.Topics).Where(topic => menu.Find(topic.Code) is null)],
        };
    }

    private static Round Purge(Round round, HashSet<string> codes)
    {
        var people = round.People.Values.Select(person => person with
        {
            IsListed = person.IsListed || round.TakesPart(person),
            Lists = [.. person.Lists.Select(list => list.Except(codes).ToList())],
            Vetoes = [.. person.Vetoes.Except(codes)],
        });
        return round.With(people) with
        {
            Rules = [.. round.Rules.Where(rule => !codes.Contains(rule.Topic ?? ""))],
            Result = round.Result is { } result
                ? result with { Topics = result.Topics.Where(held => !codes.Contains(held.Value)).ToDictionary() }
                : null,
        };
    }
}
