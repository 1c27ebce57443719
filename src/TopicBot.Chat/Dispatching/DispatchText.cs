using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Dispatching;

internal static class DispatchText
{
    public const string Options = "Options, typed as name:value";

    public static readonly string[] WordsForOff = ["false", "no", "off"];

    public static readonly string[] WordsBetweenMentions = [",", "and"];

    public static RichText OnlyInstructors => $"Only an instructor can do that.";

    public static RichText OnlyInChannel => $"That works in your course's channel, not in a direct message.";

    public static RichText NotSaved =>
        $"{Bold("That was not saved")}, because the bot cannot use its storage. What was saved before is safe.";

    public static RichText TryLater => $"Try again in a while, and tell whoever runs the bot if it goes on.";

    public static RichText Fault => $"Something went wrong on my side. Try again, and tell whoever runs the bot if it goes on.";

    public static RichText StrayMention => $"That mention has no place in this command.";

    public static RichText Reference(string reference) => $"Reference: {Code(reference)}";

    public static RichText NeedsValue(OptionSpec option) => $"\"{option.Name}\" needs a value after it.";

    public static RichText NeedsMention(OptionSpec option, string typed) =>
        $"\"{option.Name}\" needs a mention picked from the list, not \"{typed}\".";

    public static RichText NotUnderstood(string typed, string? nearest) =>
        $"I did not understand \"{typed}\".{DidYouMean(nearest)}";

    public static RichText UnknownCommand(string typed, string? nearest)
    {
        if (nearest is null)
        {
            return $"There is no command \"{typed}\".";
        }

        return $"There is no command \"{typed}\". Did you mean {new CommandSpan(nearest)}?";
    }

    public static RichText Describe(OptionSpec option)
    {
        var values = option.Choices.Count > 0 ? $" ({string.Join(", ", option.Choices)})" : "";
        return $"{Code(option.Name)} {option.Help}{values}";
    }
}
