using TopicBot.Calendar.Dates;
using TopicBot.Files.IO;
using static TopicBot.Chat.Readings;

namespace TopicBot.Chat;

/// <summary>Every setting of a round. Their names and values are public.</summary>
internal static class Settings
{
    private const int LongestTitle = 100;
    private const int MostPicks = 100;
    private const int MostVetoes = 10;

    public static readonly Setting Title = new(
        "title", "Title", "What the class will know this round by", round => round.Title,
        (round, text, _) => Accept(round with { Title = text.Length > 0 ? TextClipper.Line(text, LongestTitle) : round.Title }))
    {
        Example = "Seminar presentations",
    };

    public static readonly Setting TimeZone = new(
        "time-zone", "Time zone", "The course's time zone, for deadlines and class times", round => round.Settings.TimeZone,
        (round, text, now) => DateText.ReadZone(text).Select(zone => Deadlines.InZone(round, zone, now)))
    {
        Example = "Berlin, or America/Chicago",
    };

    public static readonly Setting Deadline = new(
        "deadline", "Deadline", "When ranking closes. With none, it stays open until you solve",
        round => round.Deadline is { } deadline ? DateText.Write(deadline.InZone(round.Zone)) : "", Deadlines.Set)
    {
        Example = "Friday 5pm Berlin",
        IsMoment = true,
    };

    public static readonly Setting MaxPerTheme = new(
        "max-per-theme", "Most topics a theme", "At most this many topics of one theme are given out. With none, any number",
        round => $"{round.Settings.Policy.MaxPerTheme}",
        (round, text, _) => (IsNone(text)
            ? Accept<int?>(null)
            : Number(text, "Most topics a theme", 1, InputLimits.Topics).Select(int? (most) => most))
            .Select(most => round.WithPolicy(policy => policy with { MaxPerTheme = most })))
    {
        Example = "2",
    };

    public static readonly Setting Goal = OneOf(
        "objective", "What counts as best", "What the assignment is best at", round => round.Settings.Policy.Objective,
        (round, objective) => Accept(round.WithPolicy(policy => policy with { Objective = objective })),
        "Best average (sum)", "Fewer poor ranks (squared)", "Best for the worst off (fairest)", "Most first choices (firsts)");

    public static readonly Setting Swapping = OneOf(
        "swaps", "Swaps", "Whether students may trade topics after the announcement", round => round.Settings.Swaps,
        (round, mode) => Accept(round.WithSettings(settings => settings with { Swaps = mode })),
        "Off", "With my approval", "Free");

    /// <summary>In the order they are applied: a deadline is read in the zone set with it.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [
        Title,
        TimeZone,
        Deadline,
        new("reminders", "Reminders", "How long before the deadline to remind those who have not ranked, or none",
            round => round.Settings.Reminders.Count == 0 ? "" : DateText.Write(round.Settings.Reminders),
            (round, text, now) => DateText.ReadDurations(text.Length == 0 ? "none" : text)
                .Select(leads => Reminders.From(round.WithSettings(settings => settings with { Reminders = leads }), now)))
        {
            Example = "48h, 24h, 2h",
        },
        OneOf("auto", "At the deadline", "On: solve and announce at the deadline without asking", round => round.Settings.Auto
            ? Switch.On
            : Switch.Off,
            (round, auto) => Accept(round.WithSettings(settings => settings with { Auto = auto == Switch.On })),
            "Tell me, and wait", "Solve and announce"),
        MaxPerTheme,
        new("min-picks", "Picks to ask for", "A student who ranks this many is shielded from the topics left off their list",
            round => $"{round.Settings.Policy.MinPicks}",
            (round, text, _) => Number(text, "Picks to ask for", 1, MostPicks)
                .Select(picks => round.WithPolicy(policy => policy with { MinPicks = picks }))),
        Goal,
        OneOf("unranked", "Topics left off a list", "Whether a topic that a student did not rank is a last resort", round =>
            round.Settings.Policy.Unranked,
            (round, unranked) => Accept(round.WithPolicy(policy => policy with { Unranked = unranked })),
            "Only as a last resort", "Count as their next choice"),
        OneOf("non-rankers", "Students who never rank", "What happens to those on the roster who never rank", round =>
            round.Settings.NonRankers,
            (round, fate) => Accept(round.WithSettings(settings => settings with { NonRankers = fate })),
            "Take what is left", "Get no topic"),
        OneOf("ask", "How students choose", "Rank in order; rate as love it or fine; or judge by your criteria", round =>
            round.Settings.Ask,
            Asking.Set, "Rank topics in order", "Mark topics love it or fine", "Judge topics by criteria"),
        new("criteria", "Criteria", "Up to five qualities to judge topics by, each with a weight",
            round => Asking.Write(round.Settings.Criteria), (round, text, _) => Asking.SetCriteria(round, text))
        {
            Example = "useful for my work: 2, new to me: 1",
        },
        new("vetoes", "Vetoes", "How many topics each student may rule out", round => $"{round.Settings.Vetoes}",
            (round, text, _) => Asking.SetVetoes(round, Number(IsNone(text) ? "0" : text, "Vetoes", 0, MostVetoes))),
        Swapping,
    ];

    private enum Switch
    {
        Off,
        On,
    }

    public static Round WithSettings(this Round round, Func<RoundSettings, RoundSettings> change) =>
        round with { Settings = change(round.Settings) };

    public static Round WithPolicy(this Round round, Func<CoursePolicy, CoursePolicy> change) =>
        round.WithSettings(settings => settings with { Policy = change(settings.Policy) });

    /// <param name="labels">One for each member of the enum, in its order.</param>
    private static Setting OneOf<T>(
        string name, string label, string help, Func<Round, T> get, Func<Round, T, ParseOutcome<Round>> set, params string[] labels)
        where T : struct, Enum =>
        new(name, label, help, round => Spelled.Of(get(round)), (round, text, _) => Spelled.Read<T>(text) is { } value
            ? set(round, value)
            : Refuse<Round>($"{label}: choose {string.Join(" or ", Spelled.All<T>())}, not \"{TextClipper.Line(text, 40)}\"."))
        {
            Choices = [.. Spelled.All<T>().Zip(labels, (value, text) => new PickerChoice(value, text))],
        };
}
