using TopicBot.Files.Dates;
using TopicBot.Files.Exports;

namespace TopicBot.Rounds;

/// <summary>The result, as the class sees it: never anyone's rank or ranking.</summary>
internal static class Announcement
{
    public static Screen Write(Round round)
    {
        var holdings = round.Holdings();
        var everyone = round.Class();
        var holders = everyone.Where(person => holdings.ContainsKey(person.Id)).ToLookup(person => holdings[person.Id]);
        var proof = round.StandingProof();
        var unplaced = everyone
            .Where(person => person.IsListed || round.Result!.Topics.ContainsKey(person.Id))
            .Where(person => !holdings.ContainsKey(person.Id));
        return new(
        [
            new Heading($"Who has which topic: {round.Title}"),
            .. round.Menu.Topics.Where(topic => holders.Contains(topic.Code))
                .ByTheme(topic => Lines(round, topic, holders[topic.Code])),
            .. Listed("Without a topic", Mentions(unplaced)),

            // Bars that followed each change would give away the ranks of those who moved.
            .. proof is { Kept: null } && holdings.Count > 1 ? Chart(round, holdings) : [],
            new Paragraph(Text.Sentence(Claims.Of(proof))),
            new Note($"Ties went by lot, with the seed {Text.Code(round.Seed)}"),
        ])
        {
            Buttons = [MyResult.Button(round), .. If(round.Settings.Swaps != SwapMode.Off, Swaps.Swap.Button("Swap", round))],
        };
    }

    public static Bars Bars(Round round, IReadOnlyDictionary<string, string> topics)
    {
        var spread = Spread.Of(round.Course(topics.Keys), round.Shown(topics));
        return new([.. RankBars.Of(spread, round.RankNames()).Select(row => new Bar(row.Label, row.Count))]);
    }

    private static Block[] Chart(Round round, IReadOnlyDictionary<string, string> topics) =>
        [new Paragraph($"{Text.Bold("Which of their choices the class got")}"), Bars(round, topics)];

    private static IEnumerable<Text> Mentions(IEnumerable<Participant> people) =>
        InLines(people.Select(person => (Text)$"{person.Mention}"));

    private static IEnumerable<Text> Lines(Round round, Topic topic, IEnumerable<Participant> holders)
    {
        Text date = round.Result!.Dates?.TryGetValue(topic.Code, out var day) == true ? (Text)$" · {DateWords.Write(day)}" : $"";
        return Mentions(holders).Select(names => (Text)$"{topic.Linked()}{topic.Colon()} {names}{date}");
    }
}
