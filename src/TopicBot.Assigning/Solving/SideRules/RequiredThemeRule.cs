using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>
/// One of a theme's topics runs. Every flow sends the theme a student, but with fractions allowed that may be a third of a team.
/// </summary>
internal sealed class RequiredThemeRule(MenuNetwork menu, int[] topics) : ISideRule
{
    public IEnumerable<int> Arcs => [];

    public bool IsKeptBy(int[] flow) => true;

    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => [];

    public void AddTo(IntegerModel model) => model.Add(LinearRow.AtLeast(model.TopicsThatRun(menu, topics), 1));
}
