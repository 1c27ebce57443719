using TopicBot.Files.Reports;
using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>The bits of English, and of screens, that features share.</summary>
internal static class Phrases
{
    private const int NamesPerLine = 10;
    private const int LongestQuote = 100;

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>"1 student has", "2 students have".</summary>
    public static string Count(int count, string noun, string verbForOne, string verbForMore) =>
        $"{Count(count, noun)} {(count == 1 ? verbForOne : verbForMore)}";

    public static string Ordinal(int rank) => RankBars.Name(rank);

    /// <summary>"A, B and C", or the first few and how many more.</summary>
    public static RichText Few(IEnumerable<string> items, int most = 5, string joint = "and")
    {
        List<RichText> all = [.. items.Select(Plain)];
        if (all.Count > most)
        {
            all = [.. all.Take(most - 1), $"{all.Count - most + 1} more"];
        }

        return all.Count < 2 ? RichText.Join("", all) : $"{RichText.Join(", ", all.SkipLast(1))} {joint} {all[^1]}";
    }

    public static RichText Plain(string text) => $"{text}";

    /// <summary>To follow a sentence; empty if nothing is near.</summary>
    public static string DidYouMean(string? nearest) => nearest is null ? "" : $" Did you mean \"{nearest}\"?";

    public static string NoSuchTopic(TopicFinder finder, string typed) =>
        $"No topic is called \"{TextClipper.Line(typed, LongestQuote)}\".{DidYouMean(finder.Nearest(typed)?.Title)}";

    /// <summary>Items with commas between them, in lines short enough to be paged.</summary>
    public static IEnumerable<RichText> InLines(IEnumerable<RichText> items) =>
        items.Chunk(NamesPerLine).Select(line => RichText.Join(", ", line));

    /// <summary>Everyone by name under a caption, or nothing if there is nobody.</summary>
    public static ScreenBlock[] Named(string caption, IEnumerable<Participant> people) =>
        people.Select(person => Plain(person.Name)).ToList() is { Count: > 0 } names
            ? [new ItemList($"{RichText.Bold($"{caption} ({names.Count})")}", [.. InLines(names)], Bulleted: false)]
            : [];

    /// <summary>The items under a caption, or nothing if there are none.</summary>
    public static ScreenBlock[] Listed(string caption, IEnumerable<RichText> items) =>
        items.ToList() is { Count: > 0 } all ? [new ItemList($"{RichText.Bold(caption)}", all)] : [];

    /// <summary>For spreading into a list of blocks or buttons.</summary>
    public static T[] If<T>(bool condition, params T[] items) => condition ? items : [];

    /// <summary>A screen of one sentence and what can be done next.</summary>
    public static Screen Say(RichText sentence, params Button[] buttons) => new(new Paragraph(sentence)) { Buttons = buttons };

    /// <summary>The screen, below a sentence on what just happened.</summary>
    public static Screen After(this Screen screen, RichText news) => screen with { Body = [new Paragraph(news), .. screen.Body] };

    public static Button Primary(this Button button) => button with { Style = ButtonStyle.Primary };

    public static Button Danger(this Button button) => button with { Style = ButtonStyle.Danger };
}
