using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Storage.Stores;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Handling;

/// <summary>The answers to a request for something that is not there.</summary>
internal static class CommonScreens
{
    public static Button HelpButton => Routes.Help.Button(CommonText.WhatCanIDo, round: null);

    public static Screen RoundGone => Say(CommonText.RoundGone, HelpButton);

    public static Screen Stale => Say(CommonText.StaleControl, HelpButton);

    /// <param name="known">The rounds that could have been meant.</param>
    public static Screen NoSuchRound(string typed, IReadOnlyList<RoundSummary> known, bool isInstructor)
    {
        if (known.Count > 0)
        {
            return Say(CommonText.UnknownRound(typed, known.Select(round => round.Title)));
        }

        if (!isInstructor)
        {
            return Say(CommonText.NoMenuYet);
        }

        return Say(CommonText.NoTopicsYet, Routes.New.Button(CommonText.AddTopics, round: null).Primary());
    }
}
