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

/// <summary>What a student has answered, shown back to them.</summary>
internal static class AnswerPanel
{
    public static ScreenBlock[] Blocks(Round round, Participant person)
    {
        string[] lost = [.. person.PickedCodes.Distinct().Where(code => !round.Menu.Has(code))];
        var answer = round.Settings.Ask == AskMode.Rate ? Marks(round, person) : Numbered(round, person);
        return
        [
            .. answer,
            .. If(lost.Length > 0, new SmallPrint(StandingText.TakenOffMenu(lost.Select(round.TitleOf)))),
            .. Vetoes(round, person),
        ];
    }

    public static ScreenBlock[] Vetoes(Round round, Participant person) =>
        Listed(StandingText.CannotDo, round.Menu.FindAll(person.Vetoes).Titles());

    /// <summary>How many more picks are asked for, and why that matters.</summary>
    public static Paragraph Progress(Round round, Participant person)
    {
        var missing = new PickQuota(round).MissingFor(person);
        if (missing == 0)
        {
            return new(StandingText.Enough(round));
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

    private static ScreenBlock[] Numbered(Round round, Participant person)
    {
        List<RichText> lines = [];
        foreach (var (index, tier) in round.RankingOf(person).Tiers.Index())
        {
            lines.AddRange(tier.Select(RichText (code) => $"{Bold(Ordinal(index + 1))} {round.TitleOf(code)}"));
        }

        var caption = round.Settings.Ask == AskMode.Criteria ? StandingText.RankingFromMarks : StandingText.YourRanking;
        return If<ScreenBlock>(lines.Count > 0, new ItemList($"{Bold(caption)}", lines, Bulleted: false));
    }
}
