using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>One of a theme's topics runs. The flow only sends it a student, who may be a third of a group.</summary>
internal sealed class RequiredThemeRule(SeatChain[] topics) : IImpliedRule
{
    public void AddTo(IntegerModel model) => model.Add(LinearRow.AtLeast(model.HowManyRun(topics), 1));
}
