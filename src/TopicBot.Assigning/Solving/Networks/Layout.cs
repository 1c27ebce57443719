namespace TopicBot.Assigning;

/// <summary>A course as a network, and the way back from a flow to who gets what.</summary>
internal sealed class Layout
{
    private readonly Problem problem;
    private readonly Reach reach;
    private readonly Seating seating;
    private readonly Choices choices;

    public Layout(Problem problem, Reach reach)
    {
        (this.problem, this.reach) = (problem, reach);
        var network = new Network();
        seating = new(network, problem, problem.Applicants.Length, reach);
        choices = new(network, problem, seating, reach);
        ISideRule[] sideRules = [.. SideRules.OfPeople(problem, network, choices), .. SideRules.OfMenu(problem, seating)];
        Programme = new(network, Goal.For(problem, network), sideRules)
        {
            IsOutOfReach = flow => choices.IsOutOfReach(flow) || seating.IsOutOfReach(flow),
        };
    }

    public Programme Programme { get; }

    public Dictionary<string, string> TopicByStudent(int[] flow) =>
        choices.Deal(flow).ToDictionary(dealt => dealt.Applicant.Id, dealt => problem.Topics[dealt.Topic].Code);

    /// <summary>The longer reach that this flow calls for, or null if it is within this one.</summary>
    public Reach? Widen(int[] flow)
    {
        if (choices.IsOutOfReach(flow))
        {
            return reach with { Depth = reach.Depth * Reach.Growth };
        }

        if (seating.IsOutOfReach(flow))
        {
            return reach with { Crowds = reach.Crowds.SetItems(seating.Overflowing(flow)) };
        }

        var misdealt = choices.Deal(flow).Where(dealt => dealt.Applicant.Barred.Contains(dealt.Topic));
        var guarded = reach.Guarded.Union(misdealt.Select(dealt => dealt.Topic));
        return guarded.Count > reach.Guarded.Count ? reach with { Guarded = guarded } : null;
    }
}
