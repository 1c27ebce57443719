using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Text;
using TopicBot.Storage.Stores;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Handling;

/// <summary>The answers to a request for something that is not there.</summary>
internal static class CommonScreens
{
    private const int MostRoundsOffered = 5;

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

    /// <summary>Asks whether the nearest of some rounds was meant or, if none is near, offers the newest few.</summary>
    /// <param name="buttons">Makes a button for each label and round id.</param>
    public static Screen WhichRound(
        string typed, IReadOnlyList<RoundSummary> known, Func<IEnumerable<PickerChoice>, IEnumerable<Button>> buttons)
    {
        if (Spelling.Nearest(typed, known.Select(round => round.Title)) is { } title)
        {
            var meant = known.First(round => round.Title == title);
            return Say(Phrases.NoSuchRound(typed, title), [.. buttons([new(meant.Id, Phrases.Yes)])]);
        }

        var newest = known.Take(MostRoundsOffered).Select(round => new PickerChoice(round.Id, round.Title));
        return Say(CommonText.UnknownRound(typed, known.Select(round => round.Title)), [.. buttons(newest)]);
    }
}
