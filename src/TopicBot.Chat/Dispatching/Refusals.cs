using TopicBot.Parsing.Text;

namespace TopicBot.Chat;

/// <summary>The answers to requests that never reach a feature.</summary>
internal static class Refusals
{
    private static Button HelpButton => Help.Show.Button("What can I do?", null);

    /// <summary>Also for another server's round, whose existence is nobody's business.</summary>
    public static Screen RoundGone => Say($"That round is not here any more.", HelpButton);

    public static Screen Stale => Say($"That control is out of date. Start again from the menu, or with a command.", HelpButton);

    public static Screen OnlyInstructors => Say($"Only an instructor can do that.", HelpButton);

    public static Screen OnlyInChannel => Say($"That works in your course's channel, not in a direct message.");

    public static Screen NoRound(bool isInstructor) => isInstructor
        ? Say($"This channel has no topics yet.", Drafting.New.Button("Add topics", null).Primary())
        : Say($"No menu of topics has been posted in this channel yet.");

    public static Screen UnknownRound(string typed, IEnumerable<RoundCard> known) =>
        Say($"No round here is called \"{typed}\". Try {Few(known.Select(card => $"\"{card.Title}\""), joint: "or")}.");

    public static Screen UnknownCommand(string typed) =>
        Spelling.Nearest(typed, Catalogue.Commands.Select(command => command.Name)) is { } nearest
            ? Say($"There is no command \"{typed}\". Did you mean {new CommandSpan(nearest)}?", HelpButton)
            : Say($"There is no command \"{typed}\".", HelpButton);

    public static Screen NotSaved(string reference) => new(
        new Paragraph(
            $"{RichText.Bold("That was not saved")}, because the bot cannot use its storage. What was saved before is safe."),
        new Paragraph($"Try again in a while, and tell whoever runs the bot if it goes on."),
        Reference(reference));

    public static Screen Fault(string reference) =>
        new(
            new Paragraph($"Something went wrong on my side. Try again, and tell whoever runs the bot if it goes on."),
            Reference(reference));

    private static SmallPrint Reference(string reference) => new($"Reference: {RichText.Code(reference)}");
}
