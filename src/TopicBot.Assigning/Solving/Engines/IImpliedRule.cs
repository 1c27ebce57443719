namespace TopicBot.Assigning.Solving.Engines;

/// <summary>It follows from the other rules in whole numbers but not in fractions, and so sharpens the bound.</summary>
internal interface IImpliedRule
{
    void AddTo(IntegerModel model);
}
