using TopicBot.Assigning.Courses;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Tags;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Tags;

internal static class TagPanel
{
    /// <summary>For instructors: the tags in rules that are probably not what was meant.</summary>
    public static ScreenBlock[] Warnings(Round round) =>
        Listed(TagPanelText.CheckTags, WarningsOf(round).Select(RichText.Sentence));

    /// <summary>Only where a rule names a tag, so that other rounds stay simple.</summary>
    public static Button[] ButtonIfUsed(Round round) => If(RuleTags(round).Count > 0, Routes.Tags.Button(CommonText.Tags, round));

    /// <summary>One student's tags and priority, for them or for an instructor.</summary>
    public static ScreenBlock[] Of(Round round, Participant person, bool isOwn)
    {
        var tags = round.TagsOf(person);
        var (own, classes) = round.HasPriorities() ? round.PriorityClassOf(person) : (1, 1);
        RichText[] facts =
        [
            .. If(tags.Count > 0, TagPanelText.Tags(tags, isOwn)),
            .. If(classes > 1, TagPanelText.Priority(own, classes, isOwn)),
        ];
        var line = RichText.Join(" ", [.. facts, .. If(isOwn, TagPanelText.OnlyYouAndInstructors)]);
        return If<ScreenBlock>(facts.Length > 0, new SmallPrint(line));
    }

    private static List<string> RuleTags(Round round) =>
        [.. round.Menu.RuleTags(round.Settings.Policy), .. round.Settings.Policy.FirstTags];

    private static IEnumerable<string> WarningsOf(Round round)
    {
        var ruleTags = RuleTags(round);
        if (ruleTags.Count == 0)
        {
            return [];
        }

        // While ranking lasts, a tag that students can tick may yet be ticked.
        var mayCome = round.Phase is RoundPhase.Draft or RoundPhase.Open ? round.TagsToTick() : TagSet.None;
        return TagWarnings.Of(ruleTags, round.People.Where(person => !person.HasLeft).SelectMany(round.TagsOf).Concat(mayCome));
    }
}
