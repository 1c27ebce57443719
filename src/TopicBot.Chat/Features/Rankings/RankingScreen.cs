using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>The screen on which a student picks: the list so far, and the next choice.</summary>
internal sealed class RankingScreen
{
    // From here on, a list is easier searched than scrolled.
    private const int WorthSearching = 25;
    private const int MostRemovable = 50;

    private readonly RequestContext context;
    private readonly Round round;
    private readonly Participant me;
    private readonly AnswerList list;
    private readonly string key;
    private readonly int section;
    private readonly List<Topic> chosen;
    private readonly List<Topic> candidates;

    private RankingScreen(RequestContext context)
    {
        this.context = context;
        round = context.Round;
        me = context.Me;
        list = ListKeys.ListOf(context);
        key = ListKeys.KeyOf(list);
        section = TopicPickers.SectionOf(context, argument: 1);
        chosen = [.. list.Chosen(me)];
        candidates = [.. list.Candidates(me)];
    }

    public static Screen Of(RequestContext context) => new RankingScreen(context).Write();

    public static Screen Searching(RequestContext context, string words) => new RankingScreen(context).WriteMatches(words);

    private Screen Write()
    {
        var open = round.HasClosedTopics()
            ? [.. round.OfferedTopics().Where(topic => round.IsOpenTo(topic, me))]
            : round.OfferedTopics();
        var topics = TopicPickers.For(open, candidates, section, EmptyPicker(), Routes.Rank.For(round, key));
        return new([new Heading($"{round.Title}"), .. Body(), .. TickReminder(), .. TeamPanel.Sharing(round, me)])
        {
            Dialog = RankingText.Dialog,
            Self = Routes.Rank.For(round, key, section),
            Pickers = [.. topics, .. RemovePicker()],
            Buttons =
            [
                .. Buttons(),
                .. If(candidates.Count > WorthSearching, Routes.FindTopic.Button(RankingText.FindTopic, round, key, section)),
                .. If(round.AsksForDaysAway(), Routes.DaysAway.Button(RankingText.DaysAway, round)),
                .. If(round.TagsToTick().Count > 0, Routes.MyTags.Button(RankingText.MyTags, round)),
                .. TeamPanel.Button(round, me, context.Now),
                .. StandingScreens.StopTakingPart(context),
            ],
        };
    }

    private Screen WriteMatches(string words)
    {
        var found = new TopicFinder(round.Menu).Search(words).Intersect(candidates).Take(WorthSearching).ToList();
        if (found.Count == 0)
        {
            return Write().Append(new Paragraph(RankingText.NoMatch(words)));
        }

        var matches = EmptyPicker() with { Choices = [.. found.Select(TopicLines.AsChoice)] };
        return Write().Append(new Paragraph(RankingText.Matching(words))) with { Pickers = [matches, .. RemovePicker()] };
    }

    private ScreenBlock[] Body() => list switch
    {
        VetoList vetoes => [new Paragraph(RankingText.AboutVetoes(vetoes.Left(me))), .. AnswerPanel.Vetoes(round, me)],
        MarkedList marked =>
        [
            new Paragraph(RankingText.WhichToMark(round, marked)),
            .. Listed(round.NameOf(marked), chosen.Titles()),
            AnswerPanel.Progress(round, me, context.Now),
        ],
        _ => [.. AnswerPanel.Blocks(round, me), AnswerPanel.Progress(round, me, context.Now)],
    };

    private ScreenBlock[] TickReminder()
    {
        var isDue = round.TagsToTick().Count > 0 && round.TickedBy(me).Count == 0;
        return If<ScreenBlock>(isDue, new SmallPrint(RankingText.PleaseTick(round.TagsToTick())));
    }

    private Picker EmptyPicker()
    {
        var prompt = list switch
        {
            VetoList => RankingText.PickVeto,
            MarkedList marked => RankingText.Mark(round.NameOf(marked)),
            _ => RankingText.PickNext(round.RankingOf(me).Tiers.Count + 1),
        };
        return new(prompt, Routes.Pick.For(round, key, section), []) { Several = list is MarkedList };
    }

    private Picker[] RemovePicker()
    {
        if (list is RankedList || chosen.Count == 0)
        {
            return [];
        }

        var latest = chosen.TakeLast(MostRemovable).Select(TopicLines.AsChoice);
        return [new(RankingText.TakeOneBack, Routes.Unpick.For(round, key, section), [.. latest])];
    }

    private Button[] Buttons()
    {
        var veto = If(round.Settings.Vetoes > 0, Routes.Rank.Button(RankingText.Veto, round, ListKeys.Vetoes));
        return list switch
        {
            VetoList => [Routes.Rank.Button(RankingText.BackToPicks, round).Primary()],
            MarkedList marked => [.. MarkButtons(marked), .. veto],
            _ => [.. OrderButtons(), .. veto],
        };
    }

    private Button[] MarkButtons(MarkedList marked)
    {
        var onward = Routes.Mine.Button(RankingText.Done, round);
        if (MarkedList.AllOf(round).ElementAtOrDefault(marked.Index + 1) is { } next)
        {
            onward = Routes.Rank.Button(RankingText.Next(round.NameOf(next)), round, ListKeys.KeyOf(next));
        }

        return [onward.Primary(), .. If(marked.Index > 0, Routes.Rank.Button(RankingText.Back, round, marked.Index - 1))];
    }

    private Button[] OrderButtons()
    {
        if (chosen.Count == 0)
        {
            return [Routes.TypeRanking.Button(RankingText.TypeList, round)];
        }

        return
        [
            Routes.Mine.Button(RankingText.Done, round).Primary(new PickQuota(round).MissingFor(me) == 0),
            Routes.Unpick.Button(RankingText.Undo, round, key, section, ControlTokens.Of(chosen[^1])),
            .. If(chosen.Count > 1, Routes.MovePick.Button(RankingText.Move, round)),
            .. If(chosen.Count > 1, Routes.ClearPicks.Button(RankingText.Clear, round)),
        ];
    }
}
