using TopicBot.Assigning.Courses;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Imports;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Importing;

internal static class ImportText
{
    public const string Help = "Take rankings, a roster or rules from a file";
    public const string FileLabel = "Rankings, a roster or rules";
    public const string FileHint = "A form's export, a gradebook or your own sheet, as it is";
    public const string PastedLabel = "Or paste the rows";
    public const string PasteRows = "Paste the rows, or attach a file.";

    public const string PickAccount = "Pick their account";
    public const string NoneOfThese = "None of these";
    public const string MatchNoMore = "Match no more";

    public const string Import = "Import";
    public const string ImportAndKeep = "Import, and keep chat rankings";
    public const string Settings = "Settings";
    public const string Conflicts = "Ranked differently in chat";
    public const string WithoutAccount = "Not found in the chat, but they will get a topic";
    public const string TakenOff = "Taken off earlier, and they stay off";
    public const string AddRules = "Add the rules";
    public const string PinsReplaced = "Pins that these replace";
    public const string RulesNeedTheClass =
        "I read this as rules. They can name only students who have ranked or are on the roster.";
    public const string WhatWasRead = "What I read";

    public const string RosterLabel = "Your roster";
    public const string RosterHint = "A gradebook or your own sheet. I keep names, ids and only the columns that you name";
    public const string TagColumns = "Columns with tags";
    public const string TagColumnsHint = "Their headers. A 5 under Year becomes the tag Year 5";
    public const string TagColumnsExample = "Year, Programme";
    public const string PriorityColumn = "Column with priority";
    public const string PriorityColumnHint = "Its header. I keep only the order, and never the numbers";
    public const string WhoGoesFirst = "In that column";
    public const string HigherFirst = "Higher numbers go first";
    public const string LowerFirst = "Lower numbers go first";
    public const string AttachRoster = "Attach the roster.";
    public const string NameAColumn = "Name a column with tags, or one with priority.";

    private const int MostPicksShown = 4;

    public static RichText Cancelled => $"Nothing was imported.";

    public static RichText RankingsChanged => $"{Bold("Not imported yet:")} rankings in chat have changed since.";

    public static RichText ChangedSincePreview =>
        $"{Bold("Not imported yet:")} something changed since your preview. Here is the new one.";

    public static string TooManyStudents(int most) => $"A round takes {most} students. Use the command line for more.";

    public static string NoMembers(string reason) => $"I could match names only with those who have ranked. {reason}";

    public static RichText WhoIs(Student student)
    {
        var id = student.Id == student.Name ? null : Plain($" ({student.Id})");
        return $"Who is {Bold(student.Name)}{id} here?";
    }

    public static RichText Unsure(int names) => $"Names in the file that I am not sure of: {names}.";

    public static RichText Heading(Round round) => $"Import into {round.Title}?";

    public static RichText LetStudentsRank(RankingDoesNotFit unfit) =>
        $"{Sentence(CommonText.Describe(unfit))} To import these, let students rank.";

    public static string ImportAndReplace(int rankings) => $"Import, and replace {Count(rankings, "chat ranking")}";

    public static RichText Imported(int students) => $"{Bold($"Imported {Count(students, "student")}.")}";

    public static RichText RulesSummary(int rules) => $"I read {Count(rules, "rule")} about students. No ranking changes.";

    public static RichText RulesAdded(int rules) => $"{Bold($"Added {Count(rules, "rule")}.")}";

    public static string OneSheetOfRules(string why) => $"{why} Attach a file with just one sheet of rules.";

    public static RichText Summary(int students, int rankings)
    {
        if (rankings == 0)
        {
            return $"I read {Count(students, "student")} and no rankings, so this is a roster: only those in the class can rank.";
        }

        return $"I read {Count(students, "student")}, {rankings} of them with a ranking.";
    }

    /// <param name="topPriority">The highest in the file.</param>
    public static RichText Describe(Round round, ImportRow row, int topPriority)
    {
        var student = row.Student;
        RichText line = $"{Bold(student.Name)}";
        if (row.Target.Name != student.Name)
        {
            line = $"{line} (here: {row.Target.Name})";
        }

        if (student.Ranking.Count > 0)
        {
            line = $"{line}: {Few(student.Ranking.Codes.Select(round.TitleOf), MostPicksShown)}";
        }

        string[] details =
        [
            .. student.Tags,
            .. If(student.Priority > 0, $"{Ordinal(topPriority + 1 - student.Priority)} in priority"),
        ];
        return RichText.Join(" · ", [line, .. details.Select(Plain)]);
    }
}
