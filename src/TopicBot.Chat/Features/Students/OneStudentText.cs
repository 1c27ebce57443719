using System.Diagnostics;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Students;

internal static class OneStudentText
{
    public const string LookTitle = "Look at a student";
    public const string Look = "Show";
    public const string Another = "Another student";
    public const string Who = "Which student?";
    public const string PickOne = "Pick one student.";
    public const string Extend = "Give an extension";
    public const string Until = "They may rank until";
    public const string UntilExample = "Monday 5pm";
    public const string Teammates = "In a team with";
    public const string Rules = "Your rules";

    public static AnswerCaptions Captions { get; } =
        new("Their ranking", "The ranking that follows from their marks", "They cannot do", "They are away");

    public static RichText Heading(Round round, Participant person) => $"{round.LabelOf(person)} in {round.Title}";

    public static RichText MayRankUntil(Round round, Participant person) =>
        $"They have an extension until {round.When(person.ExtendedUntil.GetValueOrDefault())}.";

    public static RichText Extended(Round round, IEnumerable<Participant> people, Instant until) =>
        $"{Bold("Extended.")} {Few(people.Select(round.LabelOf))} can rank until {round.When(until)}, and will be told.";

    public static RichText Standing(Round round, Participant person)
    {
        if (round.PlacesOf(person.Id) is [_, ..] places)
        {
            return $"Has {RichText.Join("; ", places.Select(place => Describe(round, person, place)))}.";
        }

        if (person.HasLeft)
        {
            return $"Taken off the class.";
        }

        if (round.IsWaiting(person))
        {
            return $"Is number {round.WaitingPositionOf(person)} on the waiting list.";
        }

        if (!person.HasAnswered)
        {
            return Plain(round.TakesPart(person) ? "Has not ranked." : "Has not ranked, and is not in the class.");
        }

        var source = person.IsImported ? " This ranking came from a file." : "";
        var missing = new PickQuota(round).MissingFor(person);
        var progress = missing == 0 ? "Has ranked enough." : $"Has {Count(missing, "topic")} still to pick.";
        return $"{progress}{source}";
    }

    public static string Describe(ChangeRefusal refusal) => refusal switch
    {
        MenuNotPosted => "The menu is not posted yet, so nobody needs an extension.",
        AlreadyAnnounced => "The result is announced. A student with no topic can still rank, and you then fit them in.",
        TakenOffTheClass => "That student was taken off the class. Add them to the roster again first.",
        NoLaterThanDeadline => "The whole class can still rank then. Give a time after the deadline, or close ranking first.",
        _ => throw new UnreachableException(),
    };

    private static RichText Describe(Round round, Participant person, Place place)
    {
        var date = round.DateOf(place.GroupKey) is { } day ? $", on {DateText.Write(day)}" : "";
        return $"{Bold(round.TitleOf(place.GroupKey))}{round.AsRole(place.Role)} ({round.RankName(person, place.Topic)}){date}";
    }
}
