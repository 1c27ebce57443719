using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace TopicBot.Tests.Sandbox;

public sealed class BrowserTests
{
    [Theory]
    [InlineData(390, 844)]
    [InlineData(1280, 940)]
    public async Task Tour_FollowedByANewcomer_PlaysAWholeRound(int width, int height)
    {
        await using var tab = await SandboxTab.OpenAsync(width, height);
        await tab.Shows("Draft: Technology and Society", "1-draft");

        await tab.Press("Post the menu");
        await tab.Press("Be a student");
        await tab.Shows("How ties are decided", "2-menu");

        await tab.Press("Rank topics");
        await tab.Pick("Pick your 1st choice", "Why chatbots make things up");
        await tab.Pick("Pick your 2nd choice", "The mathematics of dating apps");
        await tab.Shows("Pick your 3rd choice", "3-ranking");
        await tab.Pick("Pick your 3rd choice", "Faces in the crowd");
        await tab.Pick("Pick your 4th choice", "Why Wikipedia works");
        await tab.Pick("Pick your 5th choice", "The right to repair");
        await tab.Press("Done");
        await Expect(tab.Newest).ToContainTextAsync("Change my picks");

        await tab.Press("Fill in the rest");
        await tab.Press("Solve as the instructor");
        await tab.Shows("Only you see this preview", "4-preview");

        await tab.Press("Announce");
        await tab.Press("Be a student");
        await tab.Shows("No better assignment exists", "5-announcement");
        await Expect(tab.Messages.GetByText("Who has which topic")).ToHaveCountAsync(1);

        await tab.Press("My result");
        await tab.Shows("Your topic", "6-result");
    }

    [Fact]
    public async Task Form_WithMarkupForTitlesAndABadDeadline_KeepsWhatWasTypedAndShowsItAsText()
    {
        string[] titles = ["<script>alert(1)</script>", "<img src=x>", "@everyone", string.Concat(Enumerable.Repeat("🎓", 300))];
        await using var tab = await SandboxTab.OpenAsync(390, 844);
        await Expect(tab.Newest).ToContainTextAsync("Draft: Technology and Society");

        await tab.Type("/topics new");
        await tab.Fill("Title", "<b>Bold</b>");
        await tab.Fill("Topics", string.Join('\n', titles));
        await tab.Fill("Deadline", "1 Jan 2001");
        await tab.Press("Preview");
        await tab.Shows("has passed", "7-form");
        await tab.Fill("Deadline", "in 3 days");
        await tab.Press("Preview");
        await tab.Shows("Draft: <b>Bold</b>", "8-markup");

        await Expect(tab.Newest).ToContainTextAsync(titles[0]);
        await Expect(tab.Newest).ToContainTextAsync(titles[1]);
        await Expect(tab.Messages.Locator(".card :is(script, img, b, .mention)")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task ProjectCourse_OnAPhone_GoesFromTheDraftThroughATeamToTheGroups()
    {
        await using var tab = await SandboxTab.OpenAsync(390, 844);
        await Expect(tab.Newest).ToContainTextAsync("Draft: Technology and Society");
        await tab.Press("Change how it works");
        await tab.Shows("as in a project course", "g1-kinds");
        await tab.Press("Groups");
        await tab.Shows("Groups a topic", "g2-form");
        await tab.Press("Cancel");

        await tab.StartOver("A project course: groups");
        await tab.Shows("Students work in groups of 3 or 4", "g3-draft");
        await tab.Press("Post the menu");
        await tab.Press("Be a student");
        await tab.Shows("You will work in a group of 3 or 4.", "g4-menu");
        await tab.Type("/topics team @Ben Lindqvist");
        await tab.Shows("Invited, with no answer yet", "g5-invited");
        await tab.ActAs("Ben");
        await tab.Type("/topics team");
        await tab.Shows("invites you to team up", "g6-invitation");
        await tab.Press("Join the team");
        await Expect(tab.Newest).ToContainTextAsync("You are in the team.");
        await tab.Press("Rank topics");
        await tab.Pick("Pick your 1st choice", "Count the birds");
        await tab.Shows("Pick your 2nd choice", "g7-ranking");

        await tab.Press("Fill in the rest");
        await tab.Press("Solve as the instructor");
        await tab.Press("Announce");
        await tab.Press("Be a student");
        await tab.Press("My result");
        await tab.Shows("Your topic", "g8-result");
    }

    [Fact]
    public async Task ReadingSeminar_OnAPhone_GoesFromTheSyllabusToMyPlaces()
    {
        await using var tab = await SandboxTab.OpenAsync(390, 844);
        await Expect(tab.Newest).ToContainTextAsync("Draft: Technology and Society");
        await tab.Press("Change how it works");
        await tab.Press("Presenters and discussants");
        await tab.Shows("Days away", "s1-form");
        await tab.Press("Cancel");

        await tab.StartOver("A reading seminar: roles and dates");
        await tab.Shows("presenter once and discussant twice", "s2-draft");
        await tab.Press("Post the menu");
        await tab.Press("Be a student");
        await tab.Shows("You will present once and discuss twice.", "s3-menu");
        await tab.Press("Rank topics");
        await tab.Pick("Pick your 1st choice", "Sleep and consolidation");
        await tab.Shows("Pick your 2nd choice", "s4-ranking");
        await tab.Press("Days I am away");
        await tab.Shows("Days left", "s5-away");

        await tab.Press("Fill in the rest");
        await tab.Press("Solve as the instructor");
        await tab.Shows("Nobody else sees this", "s6-preview");
        await tab.Press("Announce");
        await tab.Press("Be a student");
        await tab.Shows("No better assignment exists", "s7-programme");
        await tab.Press("My result");
        await tab.Shows("Add to my calendar", "s8-result");
    }

    [Fact]
    public async Task ProjectWeek_OnAPhone_GoesFromTheTagsToTheOfferOfASeat()
    {
        await using var tab = await SandboxTab.OpenAsync(390, 844);
        await Expect(tab.Newest).ToContainTextAsync("Draft: Technology and Society");
        await tab.StartOver("A project week: too few seats");
        await tab.Shows("Those without a seat go on a waiting list.", "w1-draft");
        await tab.Press("Tags and priority");
        await tab.Shows("Go first: year 8", "w2-tags");
        await tab.Press("Give or take a tag");
        await tab.Shows("What to do", "w3-form");
        await tab.Press("Cancel");
        await tab.Type("/topics open");
        await tab.Press("Be a student");
        await tab.Shows("Some students go first", "w4-menu");
        await tab.Press("Rank topics");
        await tab.Pick("Pick your 1st choice", "Welding");

        await tab.Press("Fill in the rest");
        await tab.Press("Solve as the instructor");
        await tab.Shows("On the waiting list, in this order", "w5-preview");
        var waiting = (await tab.Newest.InnerTextAsync()).Split("in this order")[1];
        var first = Regex.Match(waiting, @"\p{Lu}\w+ \p{Lu}\w+").Value;
        await tab.Press("Announce");
        await tab.Shows("are on the waiting list", "w6-announced");
        await tab.ActAs(first);
        await tab.Type("/topics mine");
        await tab.Shows("number 1 on the waiting list", "w7-waiting");

        // Only two of them can be welding, so a seat comes free that is open to all.
        await tab.ActAs("Dr. Rivera");
        foreach (var older in new[] { "Amara Okafor", "Ben Lindqvist", "Diego Herrera" })
        {
            await tab.Type($"/topics roster remove:@{older}");
        }

        await tab.ActAs(first);
        await Eventually.True(async () =>
        {
            await tab.Type("/topics mine");
            return (await tab.Messages.InnerTextAsync()).Contains("has come free", StringComparison.Ordinal);
        });
        await tab.Shows("has come free", "w8-offer");
        await tab.Press("Take the seat");
        await tab.Shows("The seat is yours.", "w9-seated");
    }
}
