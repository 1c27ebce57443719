namespace TopicBot.Assigning;

/// <summary>A course as a network, and the way back from a flow to who gets what.</summary>
internal sealed class Layout
{
    private readonly Reach reach;
    private readonly Seating seating;
    private readonly Choices choices;

    public Layout(Problem problem, Reach reach)
    {
        this.reach = reach;
        Problem = problem;
        seating = new(Network, problem, problem.Applicants.Length, reach);
        choices = new(Network, problem, seating, reach);
    }

    public Problem Problem { get; }

    public Network Network { get; } = new();

    public void AddRules(IntegerModel model)
    {
        model.AddMenuRules(Problem, seating);
        model.AddLinks(Problem, choices);
    }

    public Dictionary<string, string> TopicByStudent(int[] flow) =>
        choices.Deal(flow).ToDictionary(dealt => dealt.Applicant.Id, dealt => Problem.Topics[dealt.Topic].Code);

    /// <summary>The longer reach that this flow calls for, or null if it is within this one.</summary>
    public Reach? Widen(int[] flow)
    {
        if (choices.IsOutOfReach(flow) || seating.IsOutOfReach(flow))
        {
            return reach.Deeper();
        }

        int[] misdealt = [.. choices.Deal(flow).Where(dealt => dealt.Applicant.Barred.Contains(dealt.Topic)).Select(dealt => dealt.Topic)];
        return misdealt.Length > 0 ? reach with { Guarded = reach.Guarded.Union(misdealt) } : null;
    }
}
