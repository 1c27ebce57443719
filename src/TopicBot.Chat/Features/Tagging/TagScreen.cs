using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Tagging;

/// <summary>For instructors: who has which tag, and who goes first.</summary>
internal static class TagScreen
{
    public static Screen Of(RequestContext context)
    {
        var round = context.Round;
        var people = round.People.Where(person => !person.HasLeft).ByName();
        var holders = people.SelectMany(round.TagsOf, (person, tag) => (Person: person, Tag: tag))
            .GroupBy(each => TagSet.KeyOf(each.Tag))
            .OrderBy(tag => tag.Key, StringComparer.Ordinal)
            .SelectMany(tag => PeopleLists.Named(round, tag.First().Tag, tag.Select(each => each.Person)))
            .ToList();
        var inOrder = people.Count(person => person.Priority > 0);
        var (firstTags, toTick) = (round.Settings.Policy.FirstTags, round.TagsToTick());
        var barred = round.Settings.OwnTags.Without(toTick);
        return new(
        [
            new Heading(TaggingText.Heading(round)),
            new Paragraph(TaggingText.Explanation),
            .. TagPanel.Warnings(round),
            .. If(firstTags.Count > 0, new Paragraph(TaggingText.GoFirst(firstTags))),
            .. If(inOrder > 0, new Paragraph(TaggingText.HaveAnOrder(inOrder))),
            .. If(toTick.Count > 0, new Paragraph(TaggingText.CanTick(toTick))),
            .. If(barred.Count > 0, new Paragraph(TaggingText.NoLongerTicked(barred))),
            .. If(holders.Count == 0, new Paragraph(TaggingText.None)),
            .. holders,
        ])
        {
            Self = Routes.Tags.For(round),
            Buttons =
            [
                Routes.TagsChange.Button(TaggingText.Change, round),
                .. If(context.Platform.Traits.HasUserGroups, Routes.TagsFromUserGroup.Button(TaggingText.FromUserGroup, round)),
                Routes.ImportColumns.Button(TaggingText.FromSpreadsheet, round),
                Routes.TagsAsk.Button(TaggingText.AskStudents, round),
                Routes.TagsFirst.Button(SettingDefinitions.FirstTags.Label, round),
                .. If(inOrder > 0, Routes.ClearPriorities.Button(TaggingText.ClearPriorities, round)),
                CommonButtons.Status(round),
            ],
        };
    }
}
