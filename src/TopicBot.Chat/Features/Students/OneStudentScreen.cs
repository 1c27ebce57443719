using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Students;

/// <summary>All that a round knows of one student, for an instructor.</summary>
internal static class OneStudentScreen
{
    public static Screen Of(RequestContext context, Participant person)
    {
        var round = context.Round;
        var isKnown = round.People.Find(person.Id) is not null;
        var token = isKnown ? ControlTokens.Of(person.Id) : "";
        var mayExtend = RosterChanges.WhyCannotExtend(round) is null && person is { HasAccount: true, HasLeft: false };
        var rules = round.Rules.Where(rule => rule.StudentIds().Contains(person.Id));
        return new(
        [
            new Heading(OneStudentText.Heading(round, person)),
            new Paragraph(OneStudentText.Standing(round, person)),
            .. If(round.HasExtension(person, context.Now), new Paragraph(OneStudentText.MayRankUntil(round, person))),
            .. TagPanel.Of(round, person, isOwn: false),
            .. PeopleLists.Named(round, OneStudentText.Teammates, round.TeammatesOf(person)),
            .. AnswerPanel.Blocks(round, person, OneStudentText.Captions),
            .. Listed(OneStudentText.Rules, rules.Select(round.Describe)),
        ])
        {
            Self = isKnown ? Routes.Student.For(round, token) : null,
            Buttons =
            [
                .. If(mayExtend, Routes.Extend.Button(OneStudentText.Extend, round, token)),
                Routes.Student.Button(OneStudentText.Another, round),
                CommonButtons.Status(round),
            ],
        };
    }
}
