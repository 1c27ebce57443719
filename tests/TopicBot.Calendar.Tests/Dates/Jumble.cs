namespace TopicBot.Calendar.Tests.Dates;

/// <summary>Text made of the pieces of dates, which gets further into a reader than random letters would.</summary>
internal static class Jumble
{
    private static readonly string[] Pieces =
    [
        "in", "next", "to", "for", "Friday", "Tue", "Feb", "15 Jan", "2027", "2999-12-31", "0", "5", "29", "31", "999999", "pm",
        "17:00", "24:00", "days", "months", "h", "UTC", "+14", "Berlin", "/", ".", "-", ",", ":", "\n", "٣", "\uD83D", "\uFFFE",
        "end of", "week", "week of", "night", "before", "15th", "last", "and", "(", "Georgia", "<t:99999999999>", "business days",
    ];

    public static string Next(Random random) =>
        string.Concat(random.GetItems(Pieces, random.Next(1, 6)).Select(piece => random.Next(3) == 0 ? piece : piece + " "));
}
