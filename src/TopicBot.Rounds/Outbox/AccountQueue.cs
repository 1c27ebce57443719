namespace TopicBot.Rounds.Outbox;

/// <summary>Account ids to work through. Progress is a count, so that a step rewrites no list.</summary>
public sealed record AccountQueue(IReadOnlyList<string> All, int Done = 0)
{
    public static AccountQueue Empty { get; } = new([]);

    public IEnumerable<string> Waiting => All.Skip(Done);

    /// <summary>Moves past those at the front who are among these. Someone may have been erased meanwhile.</summary>
    internal AccountQueue Past(IEnumerable<string> handled) =>
        this with { Done = Done + Waiting.TakeWhile(handled.ToHashSet().Contains).Count() };

    internal AccountQueue With(IReadOnlyList<string> more) => more.Count == 0 ? this : this with { All = [.. All, .. more] };

    internal AccountQueue Without(string accountId) => new([.. Waiting.Where(id => id != accountId)]);
}
