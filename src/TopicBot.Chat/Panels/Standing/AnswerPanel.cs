using TopicBot.Assigning.Wording;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Standing;

/// <summary>What a student has answered.</summary>
internal static class AnswerPanel
{
    /// <param name="captions">For a reader other than the student.</param>
    public static ScreenBlock[] Blocks(Round round, Participant person, AnswerCaptions? captions = null)
    {
        captions ??= StandingText.OwnAnswer;
        string[] lost = [.. person.PickedCodes.Distinct().Where(code => !round.Menu.Has(code))];
        var missed = round.PicksOnDaysAway(person);
        var closed = round.ClosedPicks(person);
        var answer = round.Settings.Ask == AskMode.Rate ? Marks(round, person) : Numbered(round, person, captions);
        return
        [
            .. answer,
            .. If(lost.Length > 0, new SmallPrint(StandingText.TakenOffMenu(lost.Select(round.TitleOf)))),
            .. If(missed.Count > 0, new SmallPrint(StandingText.OnDaysAway(missed))),
            .. If(closed.Count > 0, new SmallPrint(StandingText.NotOpen(closed))),
            .. Listed(captions.Vetoes, round.Menu.FindAll(person.Vetoes).Titles()),
            .. DaysAway(person, captions),
        ];
    }

    public static ScreenBlock[] DaysAway(Participant person, AnswerCaptions? captions = null) =>
        Listed((captions ?? StandingText.OwnAnswer).Away, InLines(person.Away.Select(day => Plain(English.Day(day)))));

    public static ScreenBlock[] Vetoes(Round round, Participant person) =>
        Listed(StandingText.OwnAnswer.Vetoes, round.Menu.FindAll(person.Vetoes).Titles());

    /// <summary>How many more picks are asked for, and why that matters.</summary>
    public static Paragraph Progress(Round round, Participant person, Instant now)
    {
        if (round.HasClosedTopics() && !round.OfferedTopics().Any(topic => round.IsOpenTo(topic, person)))
        {
            return new(StandingText.NothingOpen);
        }

        var missing = new PickQuota(round).MissingFor(person);
        if (missing == 0)
        {
            return new(StandingText.Enough(round, round.IsOpenFor(person, now) ? round.DeadlineOf(person, now) : null));
        }

        var picked = round.RankingOf(person).Count;
        if (picked == 0)
        {
            return new(StandingText.PickAtLeast(round, missing));
        }

        return new(StandingText.PickMore(round, missing, picked + missing));
    }

    private static ScreenBlock[] Marks(Round round, Participant person) =>
        [.. MarkedList.AllOf(round).SelectMany(list => Listed(round.NameOf(list), list.Chosen(person).Titles()))];

    private static ScreenBlock[] Numbered(Round round, Participant person, AnswerCaptions captions)
    {
        List<RichText> lines = [];
        foreach (var (index, tier) in round.RankingOf(person).Tiers.Index())
        {
            var topics = round.Menu.FindAll(tier);
            lines.AddRange(topics.Select(RichText (topic) => $"{Bold(Ordinal(index + 1))} {topic.DayPrefix()}{topic.Title}"));
        }

        var caption = round.Settings.Ask == AskMode.Criteria ? captions.RankingFromMarks : captions.Ranking;
        return If<ScreenBlock>(lines.Count > 0, new ItemList($"{Bold(caption)}", lines, Bulleted: false));
    }
}

internal sealed record AnswerCaptions(string Ranking, string RankingFromMarks, string Vetoes, string Away);
