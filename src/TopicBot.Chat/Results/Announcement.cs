using TopicBot.Calendar.Dates;
using TopicBot.Files.Reports;

namespace TopicBot.Chat;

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
            new Paragraph(RichText.Sentence(Claims.Of(proof))),
            new SmallPrint($"Ties went by lot, with the seed {RichText.Code(round.Seed)}"),
        ])
        {
            Buttons = [MyResult.Button(round), .. If(round.Settings.Swaps != SwapMode.Off, Swaps.Swap.Button("Swap", round))],
        };
    }

    public static BarChart Bars(Round round, IReadOnlyDictionary<string, string> topics)
    {
        var spread = RankSpread.Of(round.Course(topics.Keys), round.Shown(topics));
        return new([.. RankBars.Of(spread, round.RankNames()).Select(row => new BarChartRow(row.Label, row.Count))]);
    }

    private static ScreenBlock[] Chart(Round round, IReadOnlyDictionary<string, string> topics) =>
        [new Paragraph($"{RichText.Bold("Which of their choices the class got")}"), Bars(round, topics)];

    private static IEnumerable<RichText> Mentions(IEnumerable<Participant> people) =>
        InLines(people.Select(person => (RichText)$"{person.Mention}"));

    private static IEnumerable<RichText> Lines(Round round, Topic topic, IEnumerable<Participant> holders)
    {
        RichText date = round.Result!.Dates?.TryGetValue(topic.Code, out var day) == true ? (RichText)$" · {DateText.Write(day)}" : $"";
        return Mentions(holders).Select(names => (RichText)$"{topic.Linked()}{topic.Colon()} {names}{date}");
    }
}
