using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Migrations;

/// <summary>Reads back the facts in the English sentences that format 1 stored.</summary>
internal static class Format1Sentences
{
    public static HistoryEvent ReadChange(string sentence) => sentence switch
    {
        "Edited the topics" => new TopicsEdited([]),
        "Changed what must be covered" => new CoverageChanged(),
        "Changed the rules" => new PolicyChanged(),
        "Eased a rule that could not be met" => new RuleEased(),
        "Added to the class" => new StudentsAdded(),
        "Left the class" => new StudentsLeft(),
        "Announced the result" => new ResultAnnounced(),
        "Repaired the result" => new ResultRepaired(),
        "Took back the announcement" => new AnnouncementRetracted(),
        "Swapped topics" => new TopicsSwapped(),
        "Set the schedule" => new ScheduleSet(),
        "Removed the schedule" => new ScheduleRemoved(),
        _ => ReadChangeWithDetails(sentence),
    };

    /// <summary>Which rule a swap broke, or how many classes were lacking, is left out.</summary>
    public static SwapFailure ReadSwapFailure(string sentence) => new(sentence switch
    {
        "The other student called it off." => SwapFailureKind.CalledOff,
        "Your instructor did not approve it." => SwapFailureKind.NotApproved,
        _ when sentence.StartsWith("That swap is out of date", StringComparison.Ordinal) => SwapFailureKind.OutOfDate,
        _ => SwapFailureKind.BreaksRule,
    });

    private static HistoryEvent ReadChangeWithDetails(string sentence)
    {
        if (Between(sentence, "Undid \"", "\"") is { } undone)
        {
            return new ChangeUndone(ReadChange(undone));
        }

        // A list of titles cannot be split again with certainty. Kept as one title, it reads the same.
        if (Between(sentence, "Withdrew ", "") is { } titles)
        {
            return new TopicsEdited([titles]);
        }

        if (Between(sentence, "Moved to ", "") is { } title)
        {
            return new StudentMoved(title);
        }

        if (Between(sentence, "Added a rule (", ")") is { } added)
        {
            var (kind, topic) = ReadRule(added);
            return new RuleAdded(kind, topic);
        }

        if (Between(sentence, "Removed a rule (", ")") is { } removed)
        {
            var (kind, topic) = ReadRule(removed);
            return new RuleRemoved(kind, topic);
        }

        if (Between(sentence, "Imported ", "") is { } students)
        {
            return new StudentsImported(int.Parse(students.Split(' ')[0], CultureInfo.InvariantCulture));
        }

        throw new InvalidDataException($"The history holds an entry that no release wrote: {sentence}");
    }

    private static (PersonalRuleKind Kind, string? TopicTitle) ReadRule(string demand) => demand switch
    {
        "must get the same topic" => (PersonalRuleKind.Together, null),
        "must get different topics" => (PersonalRuleKind.Apart, null),
        _ when Between(demand, "must not get ", "") is { } title => (PersonalRuleKind.Forbid, title),
        _ => (PersonalRuleKind.Pin, Between(demand, "must get ", "")),
    };

    private static string? Between(string text, string start, string end)
    {
        var isFramed = text.StartsWith(start, StringComparison.Ordinal) && text.EndsWith(end, StringComparison.Ordinal);
        return isFramed ? text[start.Length..^end.Length] : null;
    }
}
