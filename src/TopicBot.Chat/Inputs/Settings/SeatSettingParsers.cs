using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>A <see cref="SettingParser"/> for each setting about scarce seats.</summary>
internal static class SeatSettingParsers
{
    private const int MostSeats = 10_000;

    /// <summary>With none, each topic keeps its own.</summary>
    public static ParseOutcome<RoundChange> Seats(Round round, string text, Instant now)
    {
        if (SettingParsers.IsNone(text))
        {
            return ParseOutcomes.Accept(new RoundChange(round));
        }

        // Unlike a group's size, one number here means "up to".
        return text.All(char.IsAsciiDigit)
            ? SettingParsers.Number(text, SettingText.Seats, 1, MostSeats, most => MenuChanges.SetSeats(round, 1, most))
            : SizeReader.ReadGroupSize(text).Select(size => MenuChanges.SetSeats(round, size.Least, size.Most));
    }

    /// <summary>Empty unless all topics have the same.</summary>
    public static string WriteSeats(Round round) =>
        round.Menu.Topics.Where(topic => topic.Seats > 0)
            .Select(topic => (topic.MinSeats, topic.Seats))
            .Distinct()
            .ToList() switch
        {
            [(1, > 1 and var most)] => $"{most}",
            [( > 1 and var least, var most)] => $"{least}-{most}",
            _ => "",
        };

    public static ParseOutcome<RoundChange> FirstTags(Round round, string text, Instant now) =>
        TagReader.Read(SettingParsers.IsNone(text) ? "" : text)
            .Select(tags => SettingChanges.SetPolicy(round, round.Settings.Policy with { FirstTags = tags }));

    public static ParseOutcome<RoundChange> OfferTime(
        Round round, string text, Instant now) => DateText.ReadDurations(text) switch
        {
            ParseSuccess<IReadOnlyList<Duration>> { Value: [var time] } =>
                ParseOutcomes.Accept(SettingChanges.SetOfferTime(round, time)),
            _ => ParseOutcomes.Refuse<RoundChange>(SettingText.WriteOneTime),
        };
}
