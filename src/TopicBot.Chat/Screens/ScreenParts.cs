namespace TopicBot.Chat.Screens;

/// <summary>For putting a screen together as a list of its parts, top to bottom.</summary>
internal static class ScreenParts
{
    /// <summary>To spread into a list of blocks or buttons.</summary>
    public static T[] If<T>(bool condition, params T[] items) => condition ? items : [];

    /// <summary>The part for a value, or nothing if there is none.</summary>
    public static T[] IfAny<TValue, T>(TValue? value, Func<TValue, T> part)
        where TValue : class => value is null ? [] : [part(value)];

    /// <summary>The items under a caption, or nothing if there are none.</summary>
    public static ScreenBlock[] Listed(string caption, IEnumerable<RichText> items)
    {
        List<RichText> all = [.. items];
        return If<ScreenBlock>(all.Count > 0, new ItemList($"{RichText.Bold(caption)}", all));
    }

    /// <summary>A screen of one sentence and what can be done next.</summary>
    public static Screen Say(RichText sentence, params Button[] buttons) => new(new Paragraph(sentence)) { Buttons = buttons };

    /// <summary>The screen, below a sentence on what just happened.</summary>
    public static Screen After(this Screen screen, RichText news) => screen with { Body = [new Paragraph(news), .. screen.Body] };

    public static Screen Append(this Screen screen, params IEnumerable<ScreenBlock> blocks) =>
        screen with { Body = [.. screen.Body, .. blocks] };

    public static Button Primary(this Button button, bool isPrimary = true) =>
        isPrimary ? button with { Style = ButtonStyle.Primary } : button;

    public static Button Danger(this Button button) => button with { Style = ButtonStyle.Danger };
}
