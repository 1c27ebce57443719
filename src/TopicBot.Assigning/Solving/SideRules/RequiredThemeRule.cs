using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>One of a theme's topics runs. The flow only sends it a student, who may be a third of a team.</summary>
internal sealed class RequiredThemeRule(MenuNetwork menu, int[] topics) : IImpliedRule
{
    public void AddTo(IntegerModel model) => model.Add(LinearRow.AtLeast(model.TopicsThatRun(menu, topics), 1));
}
