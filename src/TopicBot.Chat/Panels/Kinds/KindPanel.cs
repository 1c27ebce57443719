using TopicBot.Assigning.Courses;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels.Kinds;

/// <summary>For a draft: how the round works, and how sizes that could be read in two ways were read.</summary>
internal sealed record KindPanel(IReadOnlyList<ScreenBlock> Blocks, IReadOnlyList<Button> Buttons)
{
    /// <summary>The argument of the button that makes sizes exact.</summary>
    public const string Exact = "exact";

    public static KindPanel Of(Round round)
    {
        var doubt = DoubtAboutSizes(round);
        return new(
            [new Paragraph(KindText.ForInstructor(round)), .. doubt.Blocks],
            [.. doubt.Buttons, Routes.Kind.Button(KindText.Change, round)]);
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
