namespace TopicBot.Files.Rankings;

/// <summary>Why a table of rankings can be read in more than one way.</summary>
[Flags]
internal enum LayoutDoubts
{
    None = 0,
    SeveralQuestions = 1,
    RanksOrRatings = 2,
    SeveralLists = 4,
    HeadersOrCells = 8,
}
