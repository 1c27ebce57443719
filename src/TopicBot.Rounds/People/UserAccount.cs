namespace TopicBot.Rounds.People;

/// <summary>Someone's account on the round's platform, with the name that it last showed.</summary>
public sealed record UserAccount(string Id, string Name);
