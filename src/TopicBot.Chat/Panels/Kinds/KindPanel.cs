using TopicBot.Assigning.Courses;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Kinds;

/// <summary>
/// For a draft: how the round works, what that adds up to, and how sizes that could be read in two ways were read.
/// </summary>
internal sealed record KindPanel(IReadOnlyList<ScreenBlock> Blocks, IReadOnlyList<Button> Buttons)
{
    /// <summary>The argument of the button that makes sizes exact.</summary>
    public const string Exact = "exact";

    public static KindPanel Of(Round round, FeasibilityReport report)
    {
        var doubt = DoubtAboutSizes(round);
        var tooFew = ForTooFewStudents(round, report);
        return new(
            [new Paragraph(KindText.ForInstructor(round)), .. AboutPlaces(round, report), .. tooFew.Blocks, .. doubt.Blocks],
            [.. tooFew.Buttons, .. doubt.Buttons, Routes.Kind.Button(KindText.Change, round)]);
    }

    /// <summary>While a class with one topic each may yet turn out too small for a menu that must all be covered.</summary>
    public static KindPanel ForTooFewStudents(Round round, FeasibilityReport report)
    {
        var isAllRequired = round.Menu.Topics.Count > 1 && round.Menu.Topics.All(topic => topic.Required);
        if (!isAllRequired || round.Settings.Policy.HasSeveralPlaces() || round.HasWaitingList()
            || !(round.StudentsToPlace().Count() < report.Sizes?.Least))
        {
            return new([], []);
        }

        return Doubt(PlacesText.AllRequired(report.Sizes!.Least), Routes.SomeTakeTwo.Button(PlacesText.SomeTakeTwo, round));
    }

    private static ScreenBlock[] AboutPlaces(Round round, FeasibilityReport report)
    {
        var policy = round.Settings.Policy;
        if (!policy.HasSeveralPlaces())
        {
            return [];
        }

        var offered = report.FirstRolePlaces ?? round.AvailableTopics().Sum(topic => topic.Capacity());
        var needsDates = policy.GapDays > 1 || round.Settings.DaysAway > 0;
        return
        [
            new Paragraph(PlacesText.Arithmetic(round, round.StudentsToPlace().Count(), offered)),
            .. If(needsDates && !round.HasDates(), new SmallPrint(PlacesText.NoDatesYet)),
        ];
    }

    private static KindPanel DoubtAboutSizes(Round round)
    {
        if (round.Settings.Policy.GroupSize is { } size && KindText.OwnSizes(round) is > 0 and var topics)
        {
            return Doubt(KindText.KeepOwnSizes(topics), Routes.DropOwnSizes.Button(KindText.UseEverywhere(size), round));
        }

        return round.Menu.Topics.Where(topic => topic.SizeSource == SizeSource.Ambiguous).MinBy(topic => topic.MinSeats) switch
        {
            null => new([], []),
            { MinSeats: 1 } topic =>
                Doubt(KindText.ReadAsAtMost(topic), Routes.SettleSizes.Button(KindText.RequireExact, round, Exact)),
            var topic => Doubt(KindText.ReadAsExact(topic), Routes.SettleSizes.Button(KindText.AllowFewer, round)),
        };
    }

    private static KindPanel Doubt(RichText reading, Button other) => new([new Paragraph(reading)], [other]);
}
