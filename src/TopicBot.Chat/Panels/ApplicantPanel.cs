using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels;

/// <summary>Those who have asked to be put on the roster, for instructors.</summary>
internal static class ApplicantPanel
{
    private const int MostButtons = 3;

    public static ScreenBlock[] Blocks(Round round) => PeopleLists.Named(round, RosterPanelText.Applicants, round.Applicants());

    public static IEnumerable<Button> Buttons(Round round) => round.Applicants().ByName().Take(MostButtons)
        .Select(person => Routes.Admit.Button(RosterPanelText.Admit(round.LabelOf(person)), round, ControlTokens.Of(person.Id)));
}
