namespace TopicBot.Chat;

/// <summary>One list that a student fills with topics: their ranking, one mark, one criterion, or their vetoes.</summary>
/// <param name="Key">Names it in a route.</param>
internal abstract record Question(Round Round, string Key)
{
    public const string VetoKey = "v";

    /// <summary>The question of that key, or else the round's first.</summary>
    public static Question Of(Round round, string key) =>
        key == VetoKey && round.Settings.Vetoes > 0 ? new VetoQuestion(round)
        : round.Settings.Ask == Ask.Rank ? new OrderQuestion(round)
        : MarkQuestion.All(round).FirstOrDefault(question => question.Key == key) ?? MarkQuestion.All(round).First();

    /// <summary>The topics in the list now.</summary>
    public abstract IEnumerable<string> Chosen(Participant person);

    /// <summary>The topics that could be added.</summary>
    public virtual IEnumerable<Topic> Candidates(Participant person) =>
        Round.Offered().ExceptBy(Chosen(person).Concat(person.Vetoes), topic => topic.Code);

    public abstract string Prompt(Participant person);

    public abstract Participant Add(Participant person, IReadOnlyList<string> codes);

    public abstract Participant Remove(Participant person, IReadOnlyList<string> codes);

    protected static List<IReadOnlyList<string>> Without(Participant person, IEnumerable<string> codes) =>
        [.. person.Lists.Select(list => list.Except(codes).ToList())];
}

/// <summary>Each pick is its own choice, since no platform promises the order of several.</summary>
internal sealed record OrderQuestion(Round Round) : Question(Round, "r")
{
    public override IEnumerable<string> Chosen(Participant person) => Round.RankingOf(person).Codes;

    public override string Prompt(Participant person) => $"Pick your {Ordinal(Round.RankingOf(person).Tiers.Count + 1)} choice";

    public override Participant Add(Participant person, IReadOnlyList<string> codes) =>
        person with { Lists = [.. Round.RankingOf(person).Tiers, .. codes.Take(1).Select(code => new[] { code })] };

    public override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        person with { Lists = new Ranking(Without(person, codes)).Tiers };
}

/// <param name="Name">The mark, or the criterion.</param>
internal sealed record MarkQuestion(Round Round, int Index, string Name) : Question(Round, $"{Index}")
{
    public static IEnumerable<MarkQuestion> All(Round round) =>
        (round.RankNames() ?? round.Settings.Criteria.Select(criterion => criterion.Name))
            .Select((name, index) => new MarkQuestion(round, index, name));

    public override IEnumerable<string> Chosen(Participant person) =>
        Round.Menu.FindAll(person.Lists.ElementAtOrDefault(Index) ?? []).Select(topic => topic.Code);

    public override IEnumerable<Topic> Candidates(Participant person) =>
        base.Candidates(person).ExceptBy(
            Round.Settings.Ask == Ask.Rate ? person.Lists.Take(Index).SelectMany(list => list) : [], topic => topic.Code);

    public override string Prompt(Participant person) => $"Mark topics: {Name}";

    /// <summary>A topic has one rating, but may meet every criterion.</summary>
    public override Participant Add(Participant person, IReadOnlyList<string> codes) =>
        With(person with { Lists = Without(person, Round.Settings.Ask == Ask.Rate ? codes : []) }, [.. Chosen(person), .. codes]);

    public override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        With(person, [.. Chosen(person).Except(codes)]);

    private Participant With(Participant person, IReadOnlyList<string> codes) => person with
    {
        Lists =
        [
            .. All(Round).Select(question =>
                question.Index == Index ? codes : person.Lists.ElementAtOrDefault(question.Index) ?? []),
        ],
    };
}

internal sealed record VetoQuestion(Round Round) : Question(Round, VetoKey)
{
    public override IEnumerable<string> Chosen(Participant person) =>
        Round.Menu.FindAll(person.Vetoes).Select(topic => topic.Code);

    public override IEnumerable<Topic> Candidates(Participant person) => Left(person) > 0 ? base.Candidates(person) : [];

    public override string Prompt(Participant person) => "Pick a topic that you cannot do";

    public override Participant Add(Participant person, IReadOnlyList<string> codes) =>
        person with { Vetoes = [.. Chosen(person), .. codes.Take(1)], Lists = Without(person, codes.Take(1)) };

    public override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        person with { Vetoes = [.. Chosen(person).Except(codes)] };

    public int Left(Participant person) => Round.Settings.Vetoes - Chosen(person).Count();
}
