using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels;

/// <summary>For instructors: whose talks a schedule could not keep apart, or off their days away.</summary>
internal static class DateConflictPanel
{
    public static ScreenBlock[] Blocks(Round round, Allocation places, IReadOnlyDictionary<GroupKey, LocalDate>? dates) =>
        dates is null ? [] : Listed(ScheduleText.ConflictsCaption, Sentences(round, places, dates).Select(RichText.Sentence));

    public static IEnumerable<string> Sentences(Round round, Allocation places, IReadOnlyDictionary<GroupKey, LocalDate> dates) =>
        ScheduleText.Describe(
            round.DateConflicts(places, dates),
            round.Settings.Policy.GapDays,
            id => round.LabelOf(new StudentId(id)),
            round.TitleOf);
}
