using TopicBot.Assigning.Courses;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.TeamAdmin;

internal static class TeamAdminText
{
    public const string Teams = "Teams";
    public const string InNoTeam = "In no team";
    public const string MoreTeams = "More teams";
    public const string Make = "Make a team";
    public const string Members = "Who is in it?";
    public const string Split = "Split a team";
    public const string Settings = "Group settings";

    public const string Import = "Import teams";
    public const string FileLabel = "File";
    public const string FileHint = "With the columns student and team. The students must be in the class already";
    public const string PastedLabel = "Or paste the rows";
    public const string Example = "student, team\nAda Lovelace, Engines\nBen Okri, Engines";
    public const string DaysAwayLeftOut = "The days away were left out: in chat, students mark their own.";

    public const string TagsLeftOut =
        $"Tags and priority were left out. Import them under \"{CommonText.Tags}\", which is under More in the status.";
    public const string PasteRows = "Attach a file, or paste its rows.";

    public static RichText ChangedSince => $"That team has changed since, so I split nothing.";

    public static RichText WasSplit => $"{Bold("The team is split.")} Each member keeps the ranking.";

    public static RichText Heading(Round round) => $"Teams in {round.Title}";

    public static RichText Summary(Round round, int teams)
    {
        var who = round.Settings.AllowsTeams ? "Students may form and leave teams while ranking is open" : "Only you make teams";
        var count = teams == 0 ? "There is no team yet" : Count(teams, "team");
        return $"{count}. {who}. A team is always in one group.";
    }

    public static RichText Made(int teams, IEnumerable<string> warnings) =>
        RichText.Join(" ", [$"{Bold($"Made {Count(teams, "team")}.")}", .. warnings.Select(Sentence)]);

    /// <param name="outcome">Not a success.</param>
    public static IReadOnlyList<string> WhyUnread(ParseOutcome<IReadOnlyList<Student>> outcome) => outcome switch
    {
        ParseAmbiguity<IReadOnlyList<Student>> ambiguity => [$"{ambiguity.Why} Name the one with the teams \"Students\"."],
        _ => ((ParseFailure<IReadOnlyList<Student>>)outcome).Errors,
    };

    public static string Describe(Round round, ChangeRefusal refusal, IReadOnlyList<Participant>[] teams) => refusal switch
    {
        TooFewStudentsNamed => "A team needs at least two students.",
        TakenOffTheClass => "One of them was taken off the class. Add them to the roster again first.",
        TeamTooLarge { Most: 1 } => "Each topic takes only one student. Set a group size first.",
        TeamTooLarge large => $"{round.LabelOfTeam(teams.First(team => team.Count == large.Size))} would be a team of "
            + $"{large.Size}, and no topic takes more than {large.Most}. Make it smaller, or raise the group size.",
        _ => PastText.Describe(round, refusal),
    };
}
