using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.TeamAdmin;

/// <summary>All teams, for the instructor: seeing, making, splitting and importing them. Each change can be undone.</summary>
internal static class TeamAdminHandlers
{
    private const string PastedField = "rows";
    private const int MostWarnings = 3;

    public static ChatReply Show(RequestContext context) => Overview(context);

    public static ChatReply Make(RequestContext context)
    {
        var route = Routes.TeamMake.For(context.Round);
        if (!context.IsSubmission)
        {
            return new Form(TeamAdminText.Make, route, StudentFields.For(context.Round, TeamAdminText.Members));
        }

        return StudentFields.Read(context, route, people => Save(context, [people], route, StudentFields.Picked, warnings: []));
    }

    /// <summary>The picker sends a token for the team as it was shown.</summary>
    public static ChatReply Split(RequestContext context)
    {
        var round = context.Round;
        if (round.Teams().FirstOrDefault(team => TokenOf(team) == context.Value) is not { } picked)
        {
            return Overview(context).After(TeamAdminText.ChangedSince);
        }

        return new SaveReply(TeamChanges.Split(round, picked), saved => Overview(saved).After(TeamAdminText.WasSplit));
    }

    public static async Task<ChatReply> ImportAsync(RequestContext context)
    {
        var route = Routes.TeamImport.For(context.Round);
        if (!context.IsSubmission)
        {
            var file = UploadReader.File with { Label = TeamAdminText.FileLabel, Hint = TeamAdminText.FileHint };
            FormField pasted = new(PastedField, TeamAdminText.PastedLabel, FieldKind.Lines) { Example = TeamAdminText.Example };
            return new Form(TeamAdminText.Import, route, [file, pasted]);
        }

        var known = new ClassInFiles(context.Round);
        var (course, today) = (new Course(context.Round.Menu, known.Students), context.Round.DateAt(context.Now));
        var outcome = await UploadReader.ReadAsync(
            context, PastedField, TeamAdminText.PasteRows, source => CourseReader.ReadStudentDetails(source, course, today));
        var field = UploadReader.FieldUsed(context, PastedField);
        if (outcome is not ParseSuccess<IReadOnlyList<Student>> read)
        {
            return new InputRejection(route, field, TeamAdminText.WhyUnread(outcome));
        }

        var teams = new Course(context.Round.Menu, read.Value).Teams().ToList();
        string[] warnings =
        [
            .. If(read.Value.Any(student => student.Away.Count > 0), TeamAdminText.DaysAwayLeftOut),
            .. If(read.Value.Any(student => student.Tags.Count > 0 || student.Priority != 0), TeamAdminText.TagsLeftOut),
            .. read.Warnings,
        ];
        return await context.DecideAsync(current =>
        {
            Participant[] Members(Student[] team) =>
                [.. team.Select(student => current.Round.People.Find(known.IdOf(student.Id))).OfType<Participant>()];

            return Save(current, [.. teams.Select(Members)], route, field, warnings);
        });
    }

    private static ChatReply Save(
        RequestContext context, IReadOnlyList<Participant>[] teams, string form, string field, IReadOnlyList<string> warnings)
    {
        var outcome = TeamChanges.Make(context.Round, teams, context.Services.Random.NewId);
        if (outcome is not RoundChange change)
        {
            return new InputRejection(form, field, TeamAdminText.Describe(context.Round, (ChangeRefusal)outcome, teams));
        }

        var news = TeamAdminText.Made(teams.Length, warnings.Take(MostWarnings));
        return new SaveReply(change, saved => Overview(saved).After(news));
    }

    private static string TokenOf(IEnumerable<Participant> team) =>
        ShortHash.OfJson(team.Select(member => member.Id.Value).Order(StringComparer.Ordinal));

    private static Screen Overview(RequestContext context)
    {
        var round = context.Round;
        var teams = round.Teams().OrderBy(team => team[0].Name, StringComparer.InvariantCultureIgnoreCase).ToList();
        var page = Math.Clamp(context.NumberArgument(0), 0, Math.Max(0, teams.Count - 1) / Picker.MostChoices);
        var shown = teams.Skip(page * Picker.MostChoices).Take(Picker.MostChoices).ToList();
        PickerChoice[] choices = [.. shown.Select(team => new PickerChoice(TokenOf(team), round.LabelOfTeam(team).ToString()))];
        var hasMore = teams.Count > (page + 1) * Picker.MostChoices;
        var alone = round.Students().Where(person => !round.HasTeammates(person)).ByName();
        var problems = ProblemPanel.Of(context);
        return new(
        [
            new Heading(TeamAdminText.Heading(round)),
            new Paragraph(TeamAdminText.Summary(round, teams.Count)),
            .. problems.Blocks,
            .. Listed(TeamAdminText.Teams, shown.Select(round.LabelOfTeam)),
            .. PeopleLists.Named(round, TeamAdminText.InNoTeam, hasMore ? [] : alone),
        ])
        {
            Self = Routes.Teams.For(round, page),
            Pickers = If(choices.Length > 0, new Picker(TeamAdminText.Split, Routes.TeamSplit.For(round, page), choices)),
            Buttons =
            [
                .. problems.Buttons,
                .. If(hasMore, Routes.Teams.Button(TeamAdminText.MoreTeams, round, page + 1)),
                Routes.TeamMake.Button(TeamAdminText.Make, round),
                Routes.TeamImport.Button(TeamAdminText.Import, round),
                Routes.KindGroups.Button(TeamAdminText.Settings, round),
                CommonButtons.Status(round),
            ],
        };
    }
}
