using TopicBot.Calendar.Scheduling;

namespace TopicBot.Chat;

/// <summary>An entry in a round's history.</summary>
/// <param name="By">Null for the bot itself, and for someone whose data was erased.</param>
/// <param name="What">Names no student, so that erasing one leaves no trace.</param>
/// <param name="Who">The ids of the students it is about.</param>
internal sealed record Change(Instant At, ChatMember? By, string What, IReadOnlyList<string> Who);

/// <summary>All that a logged change can alter in an announced round.</summary>
internal sealed record Checkpoint(
    Result? Result,
    Menu Menu,
    IReadOnlyList<Topic> Withdrawn,
    IReadOnlyList<PersonalRule> Rules,
    SchedulePlan? Plan,
    CoursePolicy Policy,
    IReadOnlyList<string> Listed,
    IReadOnlyList<string> Left)
{
    public static Checkpoint Of(Round round) => new(
        round.Result, round.Menu, round.Withdrawn, round.Rules, round.Plan, round.Settings.Policy,
        [.. round.People.Values.Where(person => person.IsListed).Select(person => person.Id)],
        [.. round.People.Values.Where(person => person.HasLeft).Select(person => person.Id)]);

    public Round Restore(Round round)
    {
        var (listed, left) = (Listed.ToHashSet(), Left.ToHashSet());
        var people = round.People.Values
            .Where(person => person.IsListed != listed.Contains(person.Id) || person.HasLeft != left.Contains(person.Id))
            .Select(person => person with { IsListed = listed.Contains(person.Id), HasLeft = left.Contains(person.Id) });
        return round.With(people).WithPolicy(_ => Policy).WithResult(Result) with
        {
            Menu = Menu,
            Withdrawn = Withdrawn,
            Rules = Rules,
            Plan = Plan,
        };
    }
}
