namespace TopicBot.Files.Responses;

/// <summary>What one row says about who it is from.</summary>
/// <param name="Name">Blank if the row names nobody.</param>
/// <param name="Id">Blank if the table has none.</param>
/// <param name="Address">An email address or a login. Blank if the table has neither.</param>
internal sealed record StudentIdentity(string Name, string Id, string Address);
