namespace TopicBot.Slack.Client;

/// <summary>Gives an envelope that Slack sends again the acknowledgement it had before, without acting on it twice.</summary>
internal sealed class EnvelopeDeduplicator(Func<SocketEnvelope, Task<EnvelopeAck?>> accept)
{
    private const int Remembered = 2000;

    private readonly Dictionary<string, Task<EnvelopeAck?>> answers = [];
    private readonly Queue<string> oldestFirst = [];
    private readonly Lock gate = new();

    public Task<EnvelopeAck?> AcceptOnce(string id, SocketEnvelope envelope)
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

            var answer = accept(envelope);
            answers[id] = answer;
            return answer;
        }
    }
}
