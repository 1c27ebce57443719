using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Messages.Posts;

/// <summary>The result, as the class sees it: never anyone's rank or ranking.</summary>
internal static class AnnouncementPost
{
    public static Screen Write(Round round)
    {
        var places = round.StandingPlaces();
        var proof = round.StandingProof();
        var expected = round.Students().Where(person => person.IsListed || round.WasPlaced(person.Id));
        var unplaced = expected.Where(person => !round.HasPlace(person.Id) && !round.HasWaitingList());
        var waiting = round.WaitingList().Count;

        ScreenBlock[] chart = RankChart.ForClass(round) is { } bars ? [new Paragraph(PostText.ChartCaption), bars] : [];
        return new(
        [
            new Heading(PostText.AnnouncementHeading(round)),
            .. WhoHasWhat(round, places),
            .. Listed(PostText.WithoutTopic, Mentions(unplaced)),
            .. If(waiting > 0, new Paragraph(PostText.Waiting(waiting))),
            .. chart,
            new Paragraph(Sentence(CommonText.Claim(round, proof))),
            new SmallPrint(PostText.Seed(round)),
        ])
        {
            Buttons = [CommonButtons.MyResult(round), .. If(round.Settings.Swaps != SwapMode.Off, CommonButtons.Swap(round))],
        };
    }

    private static IEnumerable<ScreenBlock> WhoHasWhat(Round round, Allocation places)
    {
        if (round.HasProgramme())
        {
            return ProgrammePanel.Blocks(round, places, round.Result!.Dates, place => Mention(round.HolderOf(place)));
        }

        var running = round.Menu.Topics.Where(topic => places.HasTopic(topic.Code));
        return running.InSections(topic => places.GroupsOn(topic.Code).SelectMany(group => Lines(round, topic, group, places)));
    }

    private static IEnumerable<RichText> Mentions(IEnumerable<Participant> people) => InLines(people.ByName().Select(Mention));

    private static RichText Mention(Participant person)
    {
        if (person.AccountId is null)
        {
            return Plain(person.Name);
        }

        return $"{new MentionSpan(person.AccountId, person.Name)}";
    }

    private static IEnumerable<RichText> Lines(Round round, Topic topic, GroupKey group, Allocation places)
    {
        var date = round.DateOf(group) is { } day ? $" · {DateText.Write(day)}" : "";
        var holders = places.PlacesIn(group).Select(round.HolderOf);
        return Mentions(holders).Select(RichText (names) => $"{topic.Linked()}{topic.Colon(group)} {names}{date}");
    }
}
