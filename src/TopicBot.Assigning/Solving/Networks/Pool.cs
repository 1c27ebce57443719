namespace TopicBot.Assigning;

/// <summary>A node through which students reach the topics that they have no arc to, all at one rank.</summary>
/// <param name="Barred">The topics that it does not lead to.</param>
/// <param name="IsStandIn">It stands for the far end of long rankings, at a rank no worse than any there.</param>
internal sealed record Pool(int Node, int Rank, int[] Barred, bool IsStandIn, ulong Ticket)
{
    /// <summary>In the order of the lot.</summary>
    public List<(Applicant Applicant, int Arc)> Entries { get; } = [];

    public List<int> Exits { get; } = [];

    /// <summary>A stand-in draws zero, so as to look no worse than any topic it stands for.</summary>
    public int Draw(ulong ticket) => IsStandIn ? 0 : Lot.Draw(Ticket, ticket);

    /// <summary>
    /// Hands out the seats in the order of the lot. Whoever is barred from theirs trades it, if anyone can take it.
    /// </summary>
    public IEnumerable<(Applicant Applicant, int Topic)> Deal(Network network, int[] flow)
    {
        Applicant[] takers = [.. Entries.Where(entry => flow[entry.Arc] > 0).Select(entry => entry.Applicant)];
        int[] topics =
        [
            .. Exits.Where(arc => flow[arc] > 0).SelectMany(arc => Enumerable.Repeat(network.Arcs[arc].Topic, flow[arc])),
        ];
        bool Suits(int taker, int seat) => !takers[taker].Barred.Contains(topics[seat]);

        var everyone = Enumerable.Range(0, takers.Length);
        foreach (var one in everyone.Where(taker => !Suits(taker, taker)))
        {
            var partner = everyone.FirstOrDefault(other => Suits(one, other) && Suits(other, one), one);
            (topics[one], topics[partner]) = (topics[partner], topics[one]);
        }

        return takers.Zip(topics);
    }
}
