using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Delivery;

/// <summary>Tells whether a message in the channel still is what would be sent now. Nothing else depends on it.</summary>
internal static class ScreenChecksum
{
    public static string Of(Screen screen)
    {
        var buttons = screen.Buttons.Select(button => button.Label + button.Route);
        return ShortHash.Of(string.Join('\n', screen.Body.SelectMany(LinesOf).Concat(buttons)));
    }

    private static IEnumerable<string> LinesOf(ScreenBlock block) => block switch
    {
        Heading heading => [Spell(heading.Text)],
        Paragraph paragraph => [Spell(paragraph.Text)],
        SmallPrint note => [Spell(note.Text)],
        ItemList list => list.Items.Prepend(list.Caption).Select(Spell),
        _ => [((BarChart)block).Draw()],
    };

    private static string Spell(RichText? text) => string.Concat((text?.Spans ?? []).Select(Spell));

    private static string Spell(TextSpan span) => span switch
    {
        LinkSpan link => link.Label + link.Address,
        MentionSpan mention => mention.MemberId,
        _ => span.Plain,
    };
}
