using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Files;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Features.Drafts;

/// <summary>From nothing to a private draft, in one form.</summary>
internal static class DraftHandlers
{
    private const string From = "from";

    private static readonly SettingDefinition[] Asked =
        [SettingDefinitions.Title, SettingDefinitions.Deadline, SettingDefinitions.MaxPerTheme];

    public static CommandDefinition NewCommand { get; } =
        new(DraftText.NewHelp, new OptionSpec(From, DraftText.FromHelp, OptionKind.Round)) { LooseWords = From };

    public static ChatReply Show(RequestContext context)
    {
        if (context.Round.Phase != RoundPhase.Draft)
        {
            return RedirectReply.ToStatus(context.Round);
        }

        return DraftScreens.Draft(context);
    }

    public static async Task<ChatReply> NewAsync(RequestContext context)
    {
        var store = context.Services.Rounds;
        var copyable = store.CopyableBy(context.Caller, context.Channel);
        var from = context.Text(From) ?? context.Argument(0);
        Round? earlier = null;
        if (from.Length > 0)
        {
            var named = copyable.Called(from);
            earlier = named is null ? null : await store.FindAsync(named.Id);
            if (earlier is null)
            {
                return NoSuchRound(from, copyable);
            }
        }

        var route = Routes.New.For(round: null, earlier?.Id ?? "");
        if (!context.IsSubmission)
        {
            return DraftScreens.Form(route, earlier, earlier is null ? null : MenuToCopy(earlier, context.Now));
        }

        var topics = await ReadTopicsAsync(context, earlier);
        if (topics is not ParseSuccess<Course> read)
        {
            return TopicsUpload.Reject(context, route, topics);
        }

        var settings = earlier?.Settings ?? new() { TimeZone = await GuessZoneAsync(context, copyable) };
        return Create(context, route, settings, read, copiedFrom: earlier?.Students().Any() == true ? earlier.Id : null);
    }

    private static Screen NoSuchRound(string typed, IReadOnlyList<RoundSummary> copyable)
    {
        if (copyable.Count == 0)
        {
            return CommonScreens.NoSuchRound(typed, copyable, isInstructor: true);
        }

        return CommonScreens.WhichRound(typed, copyable, choices =>
            choices.Select(choice => Routes.New.Button(choice.Label, round: null, choice.Value).Primary()));
    }

    private static async Task<ParseOutcome<Course>> ReadTopicsAsync(RequestContext context, Round? earlier)
    {
        if (earlier is not null && TopicsUpload.IsEmpty(context))
        {
            return ParseOutcomes.Accept(new Course(MenuToCopy(earlier, context.Now), []));
        }

        return await TopicsUpload.ReadAsync(context, earlier);
    }

    /// <summary>Once a syllabus has begun, its dates are no use to another round.</summary>
    private static Menu MenuToCopy(Round earlier, Instant now)
    {
        var hasBegun = earlier.Menu.Topics.Any(earlier.AsOf(now).HasPassed);
        return hasBegun ? earlier.Menu.WithTopics(topic => topic with { Date = null }) : earlier.Menu;
    }

    /// <summary>The zone that this instructor or channel last used, or else the platform's word on it.</summary>
    private static async Task<string> GuessZoneAsync(RequestContext context, IReadOnlyList<RoundSummary> rounds)
    {
        if (rounds is [var newest, ..] && await context.Services.Rounds.FindAsync(newest.Id) is { HasZone: true } round)
        {
            return round.Settings.TimeZone;
        }

        var told = DateTimeZoneProviders.Tzdb.GetZoneOrNull(context.Caller.TimeZone ?? "");
        return (told ?? context.Services.Options.TimeZone).Id;
    }

    private static ChatReply Create(
        RequestContext context, string route, RoundSettings settings, ParseSuccess<Course> read, string? copiedFrom)
    {
        var random = context.Services.Random;
        var menu = read.Value.Menu;
        var blank = new Round(
            random.NewId(), context.Channel, DraftText.DefaultTitle, context.Account, context.Now, menu, random.NewSeed());
        blank = LifecycleChanges.StartWith(blank, settings, copiedFrom);
        var reply = SettingsReader.Apply(
            context, blank, Asked, _ => route, (change, warnings) => Store(context, change.Round, read, warnings));

        // A form cannot be given its file back, so the file's topics take its place.
        if (reply is InputRejection rejection && UploadReader.HasFile(context))
        {
            var pasted = new Dictionary<string, string> { [TopicsUpload.FieldName] = MenuText.Write(menu) };
            return rejection with { Instead = pasted };
        }

        return reply;
    }

    private static Screen Store(RequestContext context, Round blank, ParseSuccess<Course> read, IReadOnlyList<string> warnings)
    {
        var course = read.Value;
        PendingImport? students = null;
        if (course.Students.Count > 0)
        {
            students = new(context.Services.Random.NewId(), [new(Label: "", course.Students, Warnings: [])], Question: null);
        }

        var draft = LifecycleChanges.Draft(blank, course.Policy.MaxPerTheme, [.. warnings, .. read.Warnings], students);
        context.Services.Rounds.Add(draft);
        return DraftScreens.Draft(context with { RoundIfAny = draft.AsOf(context.Now) });
    }
}
