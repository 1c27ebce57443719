using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>The topics' head counts add up to the class, so what is left over when it is divided has to sit somewhere.</summary>
internal sealed class ClassSizeRule(MenuNetwork menu, int classSize) : IImpliedRule
{
    public void AddTo(IntegerModel model) =>
        model.Add(new RemainderCuts(TopicLoad.Of(model, Enumerable.Range(0, menu.Seats.Length).Select(menu.SeatsOf)), classSize));
}
