namespace TopicBot.Chat;

/// <summary>Who takes part. Adding people makes a roster; without one, whoever ranks is in.</summary>
internal static class Rosters
{
    private const string Adding = "add";
    private const string Removing = "remove";
    private const string Group = "group";
    private const string Everyone = "everyone";

    public static readonly Command Roster = new("roster", Access.Instructor, "Say who takes part, or take someone off", RunAsync)
    {
        Options =
        [
            new(Adding, "Add this person", OptionKind.Person),
            new(Removing, "Take this person off", OptionKind.Person),
            new(Group, "Add everyone with this role, or in this channel", OptionKind.Group),
            new(Everyone, "Add everyone who can see this channel", OptionKind.Flag),
        ],
    };

    public static readonly Handler Add = new("roster-add", Access.Instructor, turn =>
        turn.IsSubmission ? RunAsync(turn) : Task.FromResult<ChatReply>(AddForm(turn)));

    public static readonly Handler Remove = new("roster-remove", Access.Instructor, AskWhoLeft);

    public static readonly Handler Lift = new("roster-lift", Access.Instructor, turn =>
        Turn.Save(turn.Round with { HasRoster = false }, saved =>
            Show(saved).After($"Anyone in the channel can rank now. Those listed stay in.")));

    public static bool IsStudent(Turn turn, ChatMember member) =>
        !member.IsBot && !member.ManagesChannel && member.Id != turn.Caller.Member.Id
            && !turn.Desk.Channels.Get(turn.Place).HasOnStaff(member.Id);

    /// <summary>Makes a roster, on which everyone who takes part so far stays.</summary>
    public static Round Restricted(Round round)
    {
        var unlisted = round.Class().Where(person => !person.IsListed);
        return round.With(unlisted.Select(person => person with { IsListed = true })) with { HasRoster = true };
    }

    private static async Task<ChatReply> RunAsync(Turn turn)
    {
        var group = turn.Inputs.GetValueOrDefault(Group) as GroupInput;
        var isBulk = group is not null || turn.Flag(Everyone) || turn.Argument(0) == Everyone;
        var crowd = isBulk ? await turn.Platform.ListMembersAsync(turn.Place, group?.Id, turn.Cancellation) : [];
        return await turn.DecideAsync(current =>
            isBulk || current.People(Adding).Count > 0 ? Enrol(current, crowd)
            : current.People(Removing).Count > 0 ? Drop(current, [.. current.People(Removing).Select(current.Round.Find)])
            : Show(current));
    }

    private static ChatReply Enrol(Turn turn, IReadOnlyList<ChatMember> crowd)
    {
        // A crowd does not bring back someone who was taken off by name.
        var present = crowd.Where(member => !turn.Round.Find(member).HasLeft);
        ChatMember[] asked = [.. turn.People(Adding).UnionBy(present, member => member.Id)];
        ChatMember[] students = [.. asked.Where(member => IsStudent(turn, member))];
        if (students.Length == 0)
        {
            return Show(turn).After($"Nobody was added: there are no students among them. Bots and instructors are left out.");
        }

        var round = Identities.LinkByName(turn.Round, students);
        string[] added = [.. students.Where(member => !round.TakesPart(round.Find(member))).Select(member => member.Id)];

        // Adding one late joiner to an open class must not shut everyone else out, once the result is known.
        round = round.With(students.Select(member => round.Find(member) with { IsListed = true, HasLeft = false }));
        round = (round.Phase == Phase.Announced ? round : Restricted(round)).Logged(turn, "Added to the class", added);
        RichText skipped = asked.Length > students.Length
            ? (RichText)$" Left out as bots or instructors: {asked.Length - students.Length}."
            : $"";
        return Turn.Save(round, saved => Show(saved).After($"{RichText.Bold($"Added {Count(added.Length, "student")}.")}{skipped}"));
    }

    private static ChatReply Drop(Turn turn, IReadOnlyList<Participant> people)
    {
        var round = turn.Round.With(people.Select(person => person with { HasLeft = true }))
            .Logged(turn, "Left the class", people.Select(person => person.Id));
        return Turn.Save(round, saved =>
            Show(saved).After($"{RichText.Bold("Taken off:")} {Few(people.Select(person => person.Name))}."));
    }

    private static Form AddForm(Turn turn) => new("Add students", Add.Route(turn.Round),
    [
        new(Group, $"A whole {turn.Platform.Traits.GroupNoun}", FieldKind.Group),
        new(Adding, "Or people one by one", FieldKind.People),
    ])
    {
        Submit = "Add",
    };

    private static ChatReply AskWhoLeft(Turn turn)
    {
        var route = Remove.Route(turn.Round);
        return turn.IsSubmission
            ? PeopleFields.Read(turn, route, people => people.Count > 0 ? Drop(turn, people) : Show(turn))
            : new Form("Take students off", route, PeopleFields.For(turn.Round, "Who has left?")) { Submit = "Take off" };
    }

    private static Screen Show(Turn turn)
    {
        var round = turn.Round;
        var everyone = round.Class();
        var outlook = Outlook.Of(round, turn.Cancellation);
        return new(
        [
            new Heading($"Who takes part in {round.Title}"),
            new Paragraph(round.HasRoster
                ? (RichText)$"Only those on the roster can rank."
                : $"There is no roster, so whoever ranks takes part. With one, I can remind those who are missing."),
            .. outlook.Blocks,
            .. Repairs.Blocks(round),
            .. Named("In the class", everyone.Where(person => person.HasAccount)),
            .. Named("In the class, with no chat account", everyone.Where(person => !person.HasAccount)),
            .. Named("Left", round.People.Values.Where(person => person.HasLeft)),
        ])
        {
            Self = Roster.Route(round),
            Buttons =
            [
                .. outlook.Cures,
                .. Repairs.Buttons(round),
                Add.Button("Add students", round),
                Roster.Button("Add everyone here", round, Everyone),
                .. If(everyone.Count > 0, Remove.Button("Take someone off", round)),
                .. If(round.HasRoster, Lift.Button("Let anyone rank", round)),
                Status.Back(round),
            ],
        };
    }
}
