namespace TopicBot.Files.Results;

/// <summary>What the instructor's export holds besides its course.</summary>
/// <param name="Kept">The earlier result to repair, if the export is of a repair.</param>
public sealed record WorkbookExtras(string Title, EarlierResult? Kept);
