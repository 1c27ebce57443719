namespace TopicBot.Chat;

/// <summary>Cuts a screen into as many messages as the platform needs, between lines.</summary>
internal static class Pager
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
            return screen with { Body = [.. body, new SmallPrint($"There is more than fits here.")] };
        }

        Button To(string label, int other) => new(label, (Route.Parse(screen.Self) with { Page = other }).ToString());
        return screen with
        {
            Body = [.. body, new SmallPrint($"Page {page + 1} of {pages}")],
            Buttons =
            [
                .. screen.Buttons,
                .. If(page > 0, To("Previous page", page - 1)),
                .. If(page < pages - 1, To("Next page", page + 1)),
            ],
        };
    }

    private static List<IReadOnlyList<ScreenBlock>> Cut(IReadOnlyList<ScreenBlock> body, Func<IReadOnlyList<ScreenBlock>, bool> fits)
    {
        Line[] lines = [.. body.SelectMany((block, index) => block is ItemList listing
            ? listing.Items.Select(item => new Line(index, item))
            : [new Line(index, null)])];
        IReadOnlyList<ScreenBlock> Join(int start, int count) =>
        [
            .. lines.Skip(start).Take(count).GroupBy(line => line.Block, line => line.Item!)
                .Select(items => body[items.Key] is ItemList listing ? listing with { Items = [.. items] } : body[items.Key]),
        ];

        List<IReadOnlyList<ScreenBlock>> pieces = [];
        for (int start = 0, count; start < lines.Length; start += count)
        {
            count = Most(Math.Min(MostLines, lines.Length - start), tried => fits(Join(start, tried)));
            pieces.Add(Join(start, count));
        }

        return pieces;
    }

    /// <summary>The largest count up to the limit that fits, and at least one.</summary>
    private static int Most(int limit, Func<int, bool> fits)
    {
        var (low, high) = (1, limit);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = fits(middle) ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private readonly record struct Line(int Block, RichText? Item);
}
