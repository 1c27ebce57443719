using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>Every setting of a round. Their names and values are public.</summary>
internal static class SettingDefinitions
{
    public static readonly SettingDefinition Title = new("title", SettingText.Title, round => round.Title, SettingParsers.Title);

    public static readonly SettingDefinition TimeZone =
        new("time-zone", SettingText.TimeZone, round => round.Settings.TimeZone, SettingParsers.TimeZone);

    public static readonly SettingDefinition Deadline =
        new("deadline", SettingText.Deadline, WriteDeadline, SettingParsers.Deadline) { Kind = FieldKind.Moment };

    public static readonly SettingDefinition MaxPerTheme = new(
        "max-per-theme", SettingText.MaxPerTheme, round => $"{round.Settings.Policy.MaxPerTheme}", SettingParsers.MaxPerTheme);

    public static readonly SettingDefinition Goal = OneOf(
        "objective",
        SettingText.Goal,
        round => round.Settings.Policy.Objective,
        (round, objective) => SettingChanges.SetPolicy(round, round.Settings.Policy with { Objective = objective }));

    public static readonly SettingDefinition Criteria =
        new("criteria", SettingText.Criteria, WriteCriteria, SettingParsers.Criteria);

    public static readonly SettingDefinition Swaps =
        OneOf("swaps", SettingText.Swaps, round => round.Settings.Swaps, SettingChanges.SetSwaps);

    public static readonly SettingDefinition GroupSize =
        new("group-size", SettingText.GroupSize, round => $"{round.Settings.Policy.GroupSize}", SettingParsers.SizeOfGroups);

    public static readonly SettingDefinition MaxGroups =
        new("max-groups", SettingText.MaxGroups, round => $"{round.Settings.Policy.MaxGroups}", SettingParsers.MaxGroups);

    public static readonly SettingDefinition Teams =
        OnOrOff("teams", SettingText.Teams, round => round.Settings.AllowsTeams, SettingChanges.SetAllowsTeams);

    public static readonly SettingDefinition Proposals =
        OnOrOff("proposals", SettingText.Proposals, round => round.Settings.AllowsProposals, SettingChanges.SetAllowsProposals);

    public static readonly SettingDefinition Roles =
        new("roles", SettingText.Roles, round => RoleReader.Write(round.Settings.Policy.Roles), PlaceSettingParsers.Roles);

    public static readonly SettingDefinition TopicsEach = new(
        "topics-each", SettingText.TopicsEach, round => $"{round.Settings.Policy.PlacesEach()}", PlaceSettingParsers.TopicsEach);

    public static readonly SettingDefinition Gap =
        new("gap", SettingText.Gap, round => $"{round.Settings.Policy.GapDays}", PlaceSettingParsers.Gap);

    public static readonly SettingDefinition DaysAway =
        new("days-away", SettingText.DaysAway, round => $"{round.Settings.DaysAway}", PlaceSettingParsers.DaysAway);

    public static readonly SettingDefinition Overflow = OneOf(
        "overflow",
        SettingText.Overflow,
        round => round.Settings.Policy.Overflow,
        (round, overflow) => SettingChanges.SetPolicy(round, round.Settings.Policy with { Overflow = overflow }));

    /// <summary>Like the next, only a field of forms: Discord allows <c>set</c> no more options.</summary>
    public static readonly SettingDefinition Seats =
        new("seats", SettingText.Seats, SeatSettingParsers.WriteSeats, SeatSettingParsers.Seats);

    public static readonly SettingDefinition FirstTags =
        new("first", SettingText.FirstTags, round => $"{round.Settings.Policy.FirstTags}", SeatSettingParsers.FirstTags);

    private enum Switch
    {
        Off,
        On,
    }

    /// <summary>
    /// In the order they are applied: a deadline is read in the zone set with it, and picks follow topics each.
    /// </summary>
    public static IReadOnlyList<SettingDefinition> All { get; } =
    [
        Title,
        TimeZone,
        Deadline,
        new("reminders", SettingText.Reminders, WriteReminders, SettingParsers.Reminders),
        OnOrOff("auto", SettingText.Auto, round => round.Settings.AnnouncesAtDeadline, SettingChanges.SetAnnouncesAtDeadline),
        MaxPerTheme,
        Roles,
        TopicsEach,
        Gap,
        DaysAway,
        new("min-picks", SettingText.MinPicks, round => $"{round.Settings.Policy.MinPicks}", SettingParsers.MinPicks),
        Goal,
        OneOf(
            "unranked",
            SettingText.Unranked,
            round => round.Settings.Policy.Unranked,
            (round, unranked) => SettingChanges.SetPolicy(round, round.Settings.Policy with { Unranked = unranked })),
        OneOf("non-rankers", SettingText.NonRankers, round => round.Settings.NonRankers, SettingChanges.SetNonRankers),
        OneOf("ask", SettingText.Ask, round => round.Settings.Ask, SettingParsers.SetAsk),
        Criteria,
        new("vetoes", SettingText.Vetoes, round => $"{round.Settings.Vetoes}", SettingParsers.Vetoes),
        Swaps,
        GroupSize,
        MaxGroups,
        Teams,
        Proposals,
        Overflow with { Parse = (round, text, now) => PlaceSettingParsers.UnlessAtOdds(Overflow.Parse(round, text, now)) },
        new("offer-time", SettingText.OfferTime, round => DateText.Write(round.Settings.OfferTime), SeatSettingParsers.OfferTime),
    ];

    private static string WriteDeadline(Round round) =>
        round.Deadline is { } deadline ? DateText.Write(deadline.InZone(round.Zone)) : "";

    private static string WriteReminders(Round round) =>
        round.Settings.Reminders.Count == 0 ? "" : DateText.Write(round.Settings.Reminders);

    private static string WriteCriteria(Round round) =>
        string.Join(", ", round.Settings.Criteria.Select(criterion => $"{criterion.Name}: {criterion.Weight}"));

    private static SettingDefinition OnOrOff(
        string name, SettingCaption caption, Func<Round, bool> get, Func<Round, bool, ChangeOutcome> set) =>
        OneOf(name, caption, round => get(round) ? Switch.On : Switch.Off, (round, value) => set(round, value == Switch.On));

    private static SettingDefinition OneOf<T>(
        string name, SettingCaption caption, Func<Round, T> get, Func<Round, T, ChangeOutcome> set)
        where T : struct, Enum
    {
        var values = EnumNames.All<T>();
        ParseOutcome<RoundChange> Parse(Round round, string text, Instant now)
        {
            if (EnumNames.Read<T>(text) is not { } value)
            {
                var nearest = Spelling.Nearest(text, values);
                var problem = SettingText.ChooseOneOf(caption, values, text) + Phrases.DidYouMean(nearest);
                return new ParseFailure<RoundChange>([problem]) { Correction = nearest };
            }

            return SettingParsers.Accept(set(round, value));
        }

        return new(name, caption, round => EnumNames.Of(get(round)), Parse)
        {
            Kind = FieldKind.Choice,
            Choices = [.. values.Zip(caption.Choices, (value, label) => new PickerChoice(value, label))],
        };
    }
}
