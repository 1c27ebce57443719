using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Coverage;

/// <summary>
/// Says what the course must cover by picking, for an instructor whose list does not. A route's arguments are the view,
/// then the section of a long menu.
/// </summary>
internal static class CoverageHandlers
{
    private const string ThemeView = "themes";
    private const int MostReleasable = 50;

    public static ChatReply Require(RequestContext context) => Mark(context, isRequired: true);

    public static ChatReply Release(RequestContext context) => Mark(context, isRequired: false);

    public static ChatReply Show(RequestContext context)
    {
        var round = context.Round;
        var showsThemes = context.Argument(0) == ThemeView;
        var view = showsThemes ? ThemeView : "";
        var problems = ProblemPanel.Of(context);
        PickerChoice[] required =
        [
            .. round.Menu.Topics.Where(topic => topic.Required).Select(topic => topic.AsChoice() with { Group = null }),
            .. round.Menu.Themes.Where(theme => theme.Required).Select(AsChoice),
        ];
        var release = new Picker(CoverageText.MakeOptional, Routes.Release.For(round, view), [.. required.Take(MostReleasable)]);
        var require = showsThemes ? ThemePicker(round) : TopicPicker(context);
        var offersThemes = !showsThemes && round.Menu.Themes.Count > 0;
        return new Screen(
        [
            new Heading(CoverageText.Heading(round)),
            new Paragraph(CoverageText.Explanation),
            .. problems.Blocks,
            .. If(required.Length == 0, new Paragraph(CoverageText.NothingRequired)),
            .. If(required.Length > 0, new ItemList(Caption: null, [.. required.Select(choice => Plain(choice.Label))])),
        ])
        {
            Self = Routes.Coverage.For(round, view),
            Pickers = [.. require, .. If(required.Length > 0, release)],
            Buttons =
            [
                .. problems.Buttons,
                .. If(offersThemes, Routes.Coverage.Button(CoverageText.RequireTheme, round, ThemeView)),
                .. If(showsThemes, Routes.Coverage.Button(CoverageText.RequireTopic, round)),
                CommonButtons.Status(round),
            ],
        };
    }

    private static ChatReply Mark(RequestContext context, bool isRequired)
    {
        var round = context.Round;
        if (round.Menu.Topics.Picked(context.Value) is [var topic])
        {
            return new SaveReply(MenuChanges.RequireTopic(round, topic, isRequired), Show);
        }

        if (round.Menu.Themes.FirstOrDefault(theme => ControlTokens.Of(theme) == context.Value) is { } picked)
        {
            return new SaveReply(MenuChanges.RequireTheme(round, picked, isRequired), Show);
        }

        return Show(context);
    }

    private static PickerChoice AsChoice(Theme theme) => new(ControlTokens.Of(theme), CoverageText.OneTopicFrom(theme));

    private static Picker[] TopicPicker(RequestContext context)
    {
        var round = context.Round;
        var section = TopicPickers.SectionOf(context, argument: 1);
        var optional = round.Menu.Topics.Where(topic => !topic.Required);
        var picker = new Picker(CoverageText.RequireTopic, Routes.Require.For(round, "", section), []);
        return TopicPickers.For(round.Menu.Topics, optional, section, picker, Routes.Coverage.For(round));
    }

    private static Picker[] ThemePicker(Round round)
    {
        var optional = round.Menu.Themes.Where(theme => !theme.Required);
        PickerChoice[] choices = [.. optional.Take(Picker.MostChoices).Select(AsChoice)];
        return If(choices.Length > 0, new Picker(CoverageText.RequireTheme, Routes.Require.For(round, ThemeView), choices));
    }
}
