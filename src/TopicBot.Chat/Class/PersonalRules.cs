using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>The instructor's private rules about particular students.</summary>
internal static class PersonalRules
{
    private const string Kind = "kind";
    private const string Student = "student";
    private const string Other = "other";
    private const string TopicName = "topic";

    private static readonly string[] KindLabels =
    [
        "Pin: they get this topic",
        "Forbid: they do not get this topic",
        "Together: the same topic",
        "Apart: different topics",
    ];

    public static readonly Command Rule = new(
        "rule", Access.Instructor, "Pin or forbid a topic, or keep students together or apart", Run)
    {
        Options =
        [
            new(Kind, "The kind of rule", OptionKind.Choice) { Choices = Spelled.All<PersonalRuleKind>() },
            new(Student, "Whom it is about", OptionKind.Person),
            new(TopicName, "The topic to pin or forbid", OptionKind.Topic),
            new(Other, "The student to keep them together with or apart from", OptionKind.Person),
        ],
        LooseWords = TopicName,
    };

    public static readonly Handler Add = new("rule-add", Access.Instructor, turn =>
        turn.IsSubmission ? PeopleFields.Read(turn, turn.Route.ToString(), people => Take(turn, people)) : Form(turn.Round));

    public static readonly Handler Remove = new("rule-remove", Access.Instructor, Drop);

    private static ChatReply Run(Turn turn)
    {
        var named = turn.People(Student).UnionBy(turn.People(Other), member => member.Id).Select(turn.Round.Find);
        return turn.Inputs.Keys.Any(name => name != Command.RoundOption) ? Take(turn, [.. named]) : Show(turn);
    }

    private static Form Form(Round round) => new("Add a rule", Add.Route(round),
    [
        new(Kind, "Kind of rule", FieldKind.Choice)
        {
            Required = true,
            Choices = [.. Spelled.All<PersonalRuleKind>().Zip(KindLabels, (value, label) => new PickerChoice(value, label))],
        },
        .. PeopleFields.For(round, "Students"),
        new(TopicName, "Topic", FieldKind.Line) { Hint = "Its title or code. Only for a pin or a forbid" },
    ]);

    private static ChatReply Take(Turn turn, IReadOnlyList<Participant> people)
    {
        var round = turn.Round;
        Rejection Reject(string field, string problem) => new(Add.Route(round), field, [problem]);

        if (Spelled.Read<PersonalRuleKind>(turn.Text(Kind)) is not { } kind)
        {
            return Reject(Kind, "Say which kind of rule it is: pin, forbid, together or apart.");
        }

        string[] ids = [.. people.Select(person => person.Id)];
        if (kind is PersonalRuleKind.Together or PersonalRuleKind.Apart)
        {
            return ids.Length < 2
                ? Reject(PeopleFields.Picked, "That rule needs at least two students.")
                : Save(turn, people, [new(kind, ids)]);
        }

        if (ids.Length == 0)
        {
            return Reject(PeopleFields.Picked, "Say which student the rule is about.");
        }

        if (turn.Text(TopicName) is not { } typed)
        {
            return Reject(TopicName, "Say which topic the rule is about.");
        }

        var finder = new TopicFinder(round.Menu);
        return finder.Find(typed) is { } topic
            ? Save(turn, people, [.. ids.Select(id => new PersonalRule(kind, [id], topic.Code))])
            : Reject(TopicName, NoSuchTopic(finder, typed));
    }

    private static ChatReply Save(Turn turn, IReadOnlyList<Participant> people, PersonalRule[] rules)
    {
        // A rule that places someone puts them in the class; a new pin takes the place of their old one.
        var places = rules[0].Kind is PersonalRuleKind.Pin or PersonalRuleKind.Together;
        var replaced = turn.Round.Rules.Where(old =>
            old.Kind == PersonalRuleKind.Pin && rules.Any(rule => rule.Kind == old.Kind && rule.Students[0] == old.Students[0]));
        var round = turn.Round.With(people.Select(person => person with { IsListed = person.IsListed || places })) with
        {
            Rules = [.. turn.Round.Rules.Except(replaced).UnionBy(rules, Token.OfData)],
        };
        return Turn.Save(round.Logged(turn, $"Added a rule ({Demand(round, rules[0])})", people.Select(person => person.Id)),
            saved => Show(saved).After($"{RichText.Bold("The rule is saved.")}"));
    }

    private static ChatReply Drop(Turn turn)
    {
        if (turn.Round.Rules.FirstOrDefault(rule => Token.OfData(rule) == turn.Value) is not { } dropped)
        {
            return Show(turn);
        }

        var round = turn.Round with { Rules = [.. turn.Round.Rules.Except([dropped])] };
        return Turn.Save(round.Logged(turn, $"Removed a rule ({Demand(round, dropped)})", dropped.Students), Show);
    }

    private static RichText Demand(Round round, PersonalRule rule) => rule.Kind switch
    {
        PersonalRuleKind.Pin => $"must get {round.TitleOf(rule.Topic!)}",
        PersonalRuleKind.Forbid => $"must not get {round.TitleOf(rule.Topic!)}",
        PersonalRuleKind.Together => $"must get the same topic",
        _ => $"must get different topics",
    };

    private static RichText Describe(Round round, PersonalRule rule) =>
        $"{Few(rule.Students.Select(round.NameOf))} {Demand(round, rule)}";

    private static Screen Show(Turn turn)
    {
        var round = turn.Round;
        var outlook = Outlook.Of(round, turn.Cancellation);
        PickerChoice[] choices = [.. round.Rules.TakeLast(Picker.MostChoices)
            .Select(rule => new PickerChoice(Token.OfData(rule), Describe(round, rule).ToString())).DistinctBy(choice => choice.Value)];
        return new(
        [
            new Heading($"Rules about students in {round.Title}"),
            new Paragraph($"Only instructors see these, and they hold in every solve."),
            .. outlook.Blocks,
            .. Repairs.Blocks(round),
            .. round.Rules.Count == 0
                ? [new Paragraph($"There are none.")]
                : Listed("Rules", round.Rules.Select(rule => Describe(round, rule))),
        ])
        {
            Self = Rule.Route(round),
            Pickers = If(choices.Length > 0, new Picker("Remove a rule", Remove.Route(round), choices)),
            Buttons = [.. outlook.Cures, .. Repairs.Buttons(round), Add.Button("Add a rule", round), Status.Back(round)],
        };
    }
}
