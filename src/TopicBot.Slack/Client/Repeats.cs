namespace TopicBot.Slack;

/// <summary>Gives an envelope that Slack sends again the acknowledgement it had before, without acting on it twice.</summary>
internal sealed class Repeats(Func<Envelope, Task<Acknowledgement?>> accept)
{
    private const int Remembered = 2000;

    private readonly Dictionary<string, Task<Acknowledgement?>> answers = [];
    private readonly Queue<string> oldestFirst = [];
    private readonly Lock gate = new();

    public Task<Acknowledgement?> AcceptOnce(string id, Envelope envelope)
    {
        lock (gate)
        {
            if (answers.TryGetValue(id, out var earlier))
            {
                return earlier;
            }

            oldestFirst.Enqueue(id);
            if (oldestFirst.Count > Remembered)
            {
                answers.Remove(oldestFirst.Dequeue());
            }

            return answers[id] = accept(envelope);
        }
    }
}
