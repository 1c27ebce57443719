using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Paging;

/// <summary>Cuts a screen into as many messages as the platform needs, between lines.</summary>
internal static class ScreenPager
{
    // Bounds the search for what fits, on a platform with no limit of its own.
    private const int MostLines = 250;

    /// <summary>One page of a private screen, with buttons to the others. Without a way to them, the rest is left off.</summary>
    public static Screen Page(Screen screen, IPlatform platform, int page)
    {
        if (platform.Fits(screen))
        {
            return screen;
        }

        var pages = Cut(screen.Body, body => platform.Fits(Frame(screen, body, page: 998, pages: 1000)));
        page = Math.Clamp(page, 0, pages.Count - 1);
        return Frame(screen, pages[page], page, pages.Count);
    }

    /// <summary>The parts of a post. The buttons are on the last.</summary>
    public static IReadOnlyList<Screen> Parts(Screen screen, IPlatform platform)
    {
        if (platform.Fits(screen))
        {
            return [screen];
        }

        var parts = Cut(screen.Body, body => platform.Fits(screen with { Body = body }));
        return [.. parts.SkipLast(1).Select(body => new Screen(body)), screen with { Body = parts[^1] }];
    }

    private static Screen Frame(Screen screen, IReadOnlyList<ScreenBlock> body, int page, int pages)
    {
        if (screen.Self is null)
        {
            return screen with { Body = [.. body, new SmallPrint(PagingText.MoreThanFits)] };
        }

        Button To(string label, int other) => new(label, (Route.Parse(screen.Self) with { Page = other }).ToString());
        return screen with
        {
            Body = [.. body, new SmallPrint(PagingText.PageOf(page + 1, pages))],
            Buttons =
            [
                .. screen.Buttons,
                .. If(page > 0, To(PagingText.Previous, page - 1)),
                .. If(page < pages - 1, To(PagingText.Next, page + 1)),
            ],
        };
    }

    private static List<IReadOnlyList<ScreenBlock>> Cut(
        IReadOnlyList<ScreenBlock> body, Func<IReadOnlyList<ScreenBlock>, bool> fits)
    {
        Line[] lines = [.. body.SelectMany(LinesOf)];
        List<IReadOnlyList<ScreenBlock>> pieces = [];
        var (start, count) = (0, 1);
        while (start < lines.Length)
        {
            var limit = Math.Min(MostLines, lines.Length - start);
            count = MostThatFit(limit, guess: count, tried => fits(Join(body, lines[start..(start + tried)])));
            pieces.Add(Join(body, lines[start..(start + count)]));
            start += count;
        }

        return pieces;
    }

    private static IEnumerable<Line> LinesOf(ScreenBlock block, int index) =>
        block is ItemList list ? list.Items.Select(item => new Line(index, item)) : [new(index, null)];

    private static List<ScreenBlock> Join(IReadOnlyList<ScreenBlock> body, Line[] lines) =>
    [
        .. lines.GroupBy(line => line.Block, line => line.Item!)
            .Select(items => body[items.Key] is ItemList list ? list with { Items = [.. items] } : body[items.Key]),
    ];

    /// <summary>
    /// The largest count up to the limit that fits, and at least one. Each try lays out a message, and neighbouring pages
    /// hold about as much, so the search widens from the guess.
    /// </summary>
    private static int MostThatFit(int limit, int guess, Func<int, bool> fits)
    {
        var (low, high) = (1, limit);
        var tried = Math.Min(guess, limit);
        for (var step = 1; low < high; step *= 2)
        {
            if (tried <= low || tried > high)
            {
                tried = (low + high + 1) / 2;
            }

            if (fits(tried))
            {
                low = tried;
                tried += step;
            }
            else
            {
                high = tried - 1;
                tried -= step;
            }
        }

        return low;
    }

    private readonly record struct Line(int Block, RichText? Item);
}
