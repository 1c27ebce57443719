using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Screens;
using TopicBot.Files.Reports;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Wording;

/// <summary>The bits of English that the features' sentences share.</summary>
internal static class Phrases
{
    /// <summary>The button that answers "did you mean".</summary>
    public const string Yes = "Yes";

    public const int NamesPerLine = 10;

    private const int LongestQuote = 100;

    /// <summary>The marks of <see cref="AskMode.Rate"/>, best first.</summary>
    private static readonly string[] Marks = ["love it", "fine"];

    public static string Count(int count, string noun) => English.Count(count, noun);

    /// <summary>"1 student has", "2 students have".</summary>
    public static string Count(int count, string noun, string verbForOne, string verbForMore) =>
        $"{Count(count, noun)} {(count == 1 ? verbForOne : verbForMore)}";

    public static string Ordinal(int rank) => RankBars.Name(rank);

    /// <summary>"A, B and C", or the first few and how many more.</summary>
    public static RichText Few(IEnumerable<string> items, int most = 5, string joint = "and")
    {
        List<string> all = [.. items];
        if (all.Count > most)
        {
            all = [.. all.Take(most - 1), $"{all.Count - most + 1} more"];
        }

        if (all.Count < 2)
        {
            return Plain(string.Concat(all));
        }

        return $"{RichText.Join(", ", all.SkipLast(1).Select(Plain))} {joint} {all[^1]}";
    }

    public static RichText Plain(string text) => $"{text}";

    /// <summary>Items with commas between them, in lines short enough to be paged.</summary>
    public static IEnumerable<RichText> InLines(IEnumerable<RichText> items, int perLine = NamesPerLine) =>
        items.Chunk(perLine).Select(line => RichText.Join(", ", line));

    /// <summary>To follow a sentence; empty if nothing is near.</summary>
    public static string DidYouMean(string? nearest) => nearest is null ? "" : $" Did you mean \"{nearest}\"?";

    public static string NoSuchTopic(TopicFinder finder, string typed) =>
        $"No topic is called \"{TextClipper.Line(typed, LongestQuote)}\".{DidYouMean(finder.Nearest(typed)?.Title)}";

    public static RichText NoSuchRound(string typed, string nearest) =>
        $"No round here is called \"{typed}\". Did you mean \"{nearest}\"?";

    /// <summary>The topic's title, with the group's number where it takes several.</summary>
    public static string TitleOf(this Round round, GroupKey group) => round.TitleOf(group.Topic) + round.SuffixOf(group);

    public static string SuffixOf(this Round round, GroupKey group) =>
        GroupNames.Suffix(round.Menu.Find(group.Topic), group.Number);

    /// <summary>" as discussant". Empty in a round without roles.</summary>
    public static string AsRole(this Round round, string? role) => English.AsRole(round.Settings.Policy.Roles.NameOf(role));

    /// <summary>The round's result reads day by day, since a student has several places or the menu has dates.</summary>
    public static bool HasProgramme(this Round round) => round.Settings.Policy.HasSeveralPlaces() || round.Menu.HasDates();

    /// <summary>The group's title and, where the round has a programme, its day.</summary>
    public static RichText TitleAndDayOf(this Round round, GroupKey group)
    {
        var day = round.ExpectedDayOf(group);
        return $"{round.TitleOf(group)}{(round.HasProgramme() && day is { } known ? $" ({English.Day(known)})" : "")}";
    }

    public static MomentSpan When(this Round round, Instant instant) => new(instant.InZone(round.Zone));

    /// <summary>A class's date, with its time where the plan has one.</summary>
    public static TextSpan When(this Round round, LocalDate date) =>
        round.Plan?.Time is null ? new LiteralSpan(DateText.Write(date)) : round.When(round.ClassStart(date));

    /// <summary>The words to use in place of 1st and 2nd, if any.</summary>
    public static IReadOnlyList<string>? RankNames(this Round round) => round.Settings.Ask == AskMode.Rate ? Marks : null;

    /// <summary>The mark, or the criterion.</summary>
    public static string NameOf(this Round round, MarkedList list) =>
        round.RankNames()?[list.Index] ?? round.Settings.Criteria[list.Index].Name;

    /// <summary>"2nd choice", "love it" or "not ranked".</summary>
    public static string RankName(this Round round, Participant person, string code)
    {
        var marks = round.RankNames();
        if (round.RankShown(person, code) is not { } rank)
        {
            return marks is null ? "not ranked" : "not marked";
        }

        return marks is null ? $"{Ordinal(rank)} choice" : RankBars.Name(rank, marks);
    }
}
