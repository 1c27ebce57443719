using TopicBot.Chat.Screens;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Standing;

/// <summary>The places of a student who has several, in the order of their dates.</summary>
internal static class PlacesPanel
{
    /// <summary>Each with how they ranked it, and who else has a part in it.</summary>
    public static IEnumerable<ScreenBlock> InFull(Round round, Participant me)
    {
        var standing = round.StandingPlaces();
        foreach (var place in round.PlacesOf(me.Id))
        {
            var topic = round.Menu.Find(place.Topic)!;
            var others = standing.PlacesIn(place.GroupKey).Where(other => other != place).ToList();
            var isNamed = others.Count is > 0 and <= NamesPerLine
                && (round.Settings.Policy.Roles.Count > 1 || round.GroupMatesIn(place).Count > 0);
            var names = ProgrammePanel.Roles(round, others, other => Plain(round.HolderOf(other).Name));
            RichText[] lines =
            [
                StandingText.TopicOf(round, me, place),
                .. IfAny(topic.Description, Sentence),
                .. If(isNamed, StandingText.With(names)),
            ];
            yield return new ItemList(StandingText.DayAndRole(round, place), lines, Bulleted: false);
        }
    }

    /// <summary>A line for each that is still to come.</summary>
    public static ScreenBlock[] Ahead(Round round, Participant me)
    {
        RichText[] lines = [.. round.PlacesAheadOf(me.Id).Select(place => StandingText.InOneLine(round, place))];
        return If<ScreenBlock>(lines.Length > 0, new ItemList(Caption: null, lines));
    }
}
