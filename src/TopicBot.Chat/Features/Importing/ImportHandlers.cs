using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Files.IO;
using TopicBot.Files.Students;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Importing;

/// <summary>
/// Reads a file of rankings, names or rules, and asks what it must before anything changes.
/// A route's first argument is the import's id.
/// </summary>
internal static class ImportHandlers
{
    private const string PastedField = "rows";
    private const int MostStudents = 10_000;

    public static CommandDefinition ImportCommand { get; } = new(ImportText.Help);

    public static async Task<ChatReply> ImportAsync(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.Import.For(round);
        if (!context.IsSubmission)
        {
            var file = UploadReader.File with { Label = ImportText.FileLabel, Hint = ImportText.FileHint };
            FormField pasted = new(PastedField, ImportText.PastedLabel, FieldKind.Lines);
            return new Form(ImportText.Import, route, [file, pasted]) { Submit = CommonText.Preview };
        }

        return await ReadAndContinueAsync(context, route, chosen: null);
    }

    /// <summary>The same, with tags or priority. It takes no pasted rows, since a rejected form is kept, marks and all.</summary>
    public static async Task<ChatReply> ImportColumnsAsync(RequestContext context)
    {
        var route = Routes.ImportColumns.For(context.Round);
        if (!context.IsSubmission)
        {
            return ColumnsForm.For(route);
        }

        if (!UploadReader.HasFile(context))
        {
            return new InputRejection(route, UploadReader.FileField, ImportText.AttachRoster);
        }

        var chosen = ColumnsForm.Read(context);
        return chosen.All.Any()
            ? await ReadAndContinueAsync(context, route, chosen)
            : new InputRejection(route, ColumnsForm.TagsField, ImportText.NameAColumn);
    }

    /// <summary>Goes on with whatever the import needs next.</summary>
    public static async Task<ChatReply> ReviewAsync(RequestContext context) => context.Round.PendingImport switch
    {
        null => CommonScreens.Stale,
        { Rules: not null } rules => RulesImport.Preview(context.Round, rules),
        { Readings.Count: > 1 } ambiguous => ImportQuestions.WhichReading(context.Round, ambiguous),
        { Matches: null } unmatched => await MatchAccountsAsync(context, unmatched),
        var unsure when unsure.Matches.Any(match => match.Candidates.Count > 0) => ImportQuestions.Who(context.Round, unsure),
        var settled => new ImportPreview(context.Round, settled).ToScreen(),
    };

    public static ChatReply ChooseReading(RequestContext context)
    {
        if (Pending(context) is not { } import || import.Readings.ElementAtOrDefault(context.NumberArgument(1)) is not { } chosen)
        {
            return CommonScreens.Stale;
        }

        return SaveAndContinue(context.Round, import with { Readings = [chosen] });
    }

    public static ChatReply Identify(RequestContext context)
    {
        if (Pending(context) is not { Matches: { } matches } import)
        {
            return CommonScreens.Stale;
        }

        var settled = AccountMatcher.Settle(matches, row: context.NumberArgument(1), accountId: context.Value);
        return SaveAndContinue(context.Round, import with { Matches = settled });
    }

    public static ChatReply SkipRest(RequestContext context)
    {
        if (Pending(context) is not { Matches: { } matches } import)
        {
            return CommonScreens.Stale;
        }

        var settled = matches.Select(match => match with { Candidates = [] });
        return SaveAndContinue(context.Round, import with { Matches = [.. settled] });
    }

    public static ChatReply Cancel(RequestContext context)
    {
        if (Pending(context) is null)
        {
            return CommonScreens.Stale;
        }

        return new SaveReply(ImportChanges.Cancel(context.Round), RedirectReply.ToStatus(context.Round, ImportText.Cancelled));
    }

    /// <summary>Its further arguments stand for the chat rankings to replace, if any, and for the preview.</summary>
    public static ChatReply Confirm(RequestContext context)
    {
        var round = context.Round;
        if (Pending(context) is { Rules: not null } rules)
        {
            return ConfirmRules(context, rules);
        }

        if (Pending(context) is not { Matches: not null } import)
        {
            return CommonScreens.Stale;
        }

        var preview = new ImportPreview(round, import);
        var replaced = context.Argument(1);
        if (replaced.Length > 0 && replaced != preview.ConflictsToken)
        {
            return preview.ToScreen().After(ImportText.RankingsChanged);
        }

        // A button of release 1.0.0 has no token for the preview.
        var seen = context.Argument(2);
        if (seen.Length > 0 && seen != preview.Token)
        {
            return preview.ToScreen().After(ImportText.ChangedSincePreview);
        }

        if (ImportChanges.Confirm(round, replacesOwnRankings: replaced.Length > 0) is not RoundChange change)
        {
            return preview.ToScreen();
        }

        return new SaveReply(change, RedirectReply.ToStatus(round, ImportText.Imported(import.Students.Count)));
    }

    private static async Task<ChatReply> ReadAndContinueAsync(RequestContext context, string route, ChosenColumns? chosen)
    {
        var id = context.Services.Random.NewId();
        var outcome = await UploadReader.ReadAsync(
            context, PastedField, ImportText.PasteRows, source => Read(context.Round, source, id, chosen));
        var field = UploadReader.FieldUsed(context, PastedField);
        if (outcome is ParseFailure<PendingImport> failure)
        {
            return new InputRejection(route, field, failure.Errors);
        }

        var import = ((ParseSuccess<PendingImport>)outcome).Value;
        if (import.Readings.Any(reading => reading.Students.Count > MostStudents))
        {
            return new InputRejection(route, field, ImportText.TooManyStudents(MostStudents));
        }

        return await context.DecideAsync(current => SaveAndContinue(current.Round, import));
    }

    private static ChatReply ConfirmRules(RequestContext context, PendingImport import)
    {
        var round = context.Round;
        if (context.Argument(2) != RulesImport.Token(round))
        {
            return RulesImport.Preview(round, import).After(ImportText.ChangedSincePreview);
        }

        if (RulesImport.WhyNot(round, import) is { } problem)
        {
            return RulesImport.Preview(round, import).After(RichText.Sentence(problem));
        }

        var shown = new RedirectReply(Routes.Rules.For(round), ImportText.RulesAdded(import.Rules!.Count + import.Quotas.Count));
        return new SaveReply((RoundChange)RuleChanges.Import(round), shown);
    }

    private static PendingImport? Pending(RequestContext context) =>
        context.Round.PendingImport is { } import && import.Id == context.Argument(0) ? import : null;

    private static SaveReply SaveAndContinue(Round round, PendingImport import) =>
        new(ImportChanges.Propose(round, import), new RedirectReply(Routes.ImportReview.For(round)));

    /// <summary>Never ambiguous: the readings of an ambiguous file wait in the import, to be chosen from.</summary>
    private static ParseOutcome<PendingImport> Read(Round round, SourceFile source, string id, ChosenColumns? chosen)
    {
        if (CourseReader.HoldsRules(source))
        {
            return RulesImport.Read(round, source, id);
        }

        var outcome = CourseReader.ReadStudents(source, round.Menu);
        if (outcome is ParseFailure<IReadOnlyList<Student>> failure)
        {
            return new ParseFailure<PendingImport>(failure.Errors);
        }

        var import = ToPending(id, outcome);
        return chosen is null ? ParseOutcomes.Accept(import) : ColumnsForm.AddTo(import, source, chosen);
    }

    private static PendingImport ToPending(string id, ParseOutcome<IReadOnlyList<Student>> outcome)
    {
        if (outcome is ParseAmbiguity<IReadOnlyList<Student>> ambiguity)
        {
            var readings = ambiguity.Alternatives
                .Select(each => new ImportReading(each.Label, each.Result.Value, each.Result.Warnings));
            return new(id, [.. readings], ambiguity.Why);
        }

        var read = (ParseSuccess<IReadOnlyList<Student>>)outcome;
        return new(id, [new(Label: "", read.Value, read.Warnings)], Question: null);
    }

    private static async Task<ChatReply> MatchAccountsAsync(RequestContext context, PendingImport import)
    {
        IReadOnlyList<ChatMember> members = [];
        try
        {
            members = await context.Platform.ListMembersAsync(context.Channel, groupId: null, context.Cancellation);
        }
        catch (PlatformException failure)
        {
            var reading = import.Readings[0];
            var warned = reading with { Warnings = [ImportText.NoMembers(failure.Message), .. reading.Warnings] };
            import = import with { Readings = [warned] };
        }

        var accounts = members.Where(context.CouldBeStudent).Select(member => member.ToAccount());
        var matched = import with { Matches = new AccountMatcher(context.Round, import.Students, accounts).Match() };
        return await context.DecideAsync(current =>
            current.Round.PendingImport?.Id == import.Id ? SaveAndContinue(current.Round, matched) : CommonScreens.Stale);
    }
}
