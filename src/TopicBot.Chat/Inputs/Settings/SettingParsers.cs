using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Screens;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>A <see cref="SettingParser"/> for each setting that is typed freely.</summary>
internal static partial class SettingParsers
{
    private const int LongestTitle = 100;
    private const int MostPicks = 100;
    private const int MostVetoes = 10;
    private const int MostCriteria = 5;
    private const int MostWeight = 100;
    private const int LongestCriterion = 60;

    public static ParseOutcome<RoundChange> Accept(ChangeOutcome outcome) => outcome switch
    {
        RoundChange change => ParseOutcomes.Accept(change),
        _ => ParseOutcomes.Refuse<RoundChange>(SettingText.Describe((ChangeRefusal)outcome)),
    };

    public static ParseOutcome<RoundChange> Title(Round round, string text, Instant now) =>
        Accept(SettingChanges.SetTitle(round, text.Length > 0 ? TextClipper.Line(text, LongestTitle) : round.Title));

    public static ParseOutcome<RoundChange> TimeZone(Round round, string text, Instant now) =>
        DateText.ReadZone(text).Select(zone => SettingChanges.SetTimeZone(round, zone, now));

    /// <summary>A zone named in the deadline becomes that of a course with none.</summary>
    public static ParseOutcome<RoundChange> Deadline(Round round, string text, Instant now)
    {
        var cleared = SettingChanges.SetDeadline(round, deadline: null, now);
        if (cleared is ChangeRefusal || IsNone(text))
        {
            return Accept(cleared).Select(change => change.Then(SettingChanges.KeepTypedDeadline(change.Round, typed: null)));
        }

        // A form that comes back as it was filled in says nothing new.
        var isUnchanged = text == SettingDefinitions.Deadline.Write(round);
        var typed = isUnchanged ? round.TypedDeadline : new(text, now);
        var read = TypedDeadlines.Read(round, text, now);
        return read.Select(moment => TypedDeadlines.Set(round, moment, typed, now));
    }

    public static ParseOutcome<RoundChange> Reminders(Round round, string text, Instant now)
    {
        if (text.Length == 0)
        {
            return Accept(SettingChanges.SetReminders(round, [], now));
        }

        return DateText.ReadDurations(text).Select(leads => SettingChanges.SetReminders(round, leads, now));
    }

    public static ParseOutcome<RoundChange> MaxPerTheme(Round round, string text, Instant now)
    {
        RoundChange Set(int? most) => SettingChanges.SetPolicy(round, round.Settings.Policy with { MaxPerTheme = most });
        if (IsNone(text))
        {
            return Accept(Set(null));
        }

        return Number(text, SettingText.MaxPerTheme, 1, InputLimits.Topics, most => Set(most));
    }

    public static ParseOutcome<RoundChange> SizeOfGroups(Round round, string text, Instant now)
    {
        RoundChange Set(GroupSize? size) => SettingChanges.SetPolicy(round, round.Settings.Policy with { GroupSize = size });
        if (IsNone(text))
        {
            return Accept(Set(null));
        }

        // Groups of one are no groups.
        return SizeReader.ReadGroupSize(text).Select(size => Set(size.Most > 1 ? size : null));
    }

    public static ParseOutcome<RoundChange> MaxGroups(Round round, string text, Instant now)
    {
        RoundChange Set(int groups) => SettingChanges.SetPolicy(round, round.Settings.Policy with { MaxGroups = groups });
        var outcome = Number(IsNone(text) ? "1" : text, SettingText.MaxGroups, 1, GroupSize.MostGroupsPerTopic, Set);
        return PlaceSettingParsers.UnlessAtOdds(outcome);
    }

    public static ParseOutcome<RoundChange> MinPicks(Round round, string text, Instant now)
    {
        RoundChange Set(int picks) => SettingChanges.SetPolicy(round, round.Settings.Policy with { MinPicks = picks });
        return Number(text, SettingText.MinPicks, 1, MostPicks, Set);
    }

    public static ParseOutcome<RoundChange> Vetoes(Round round, string text, Instant now) =>
        Number(IsNone(text) ? "0" : text, SettingText.Vetoes, 0, MostVetoes, vetoes => SettingChanges.SetVetoes(round, vetoes));

    /// <summary>Naming criteria is asking by them.</summary>
    public static ParseOutcome<RoundChange> Criteria(Round round, string text, Instant now)
    {
        if (IsNone(text))
        {
            var ask = round.Settings.Ask == AskMode.Criteria ? AskMode.Rank : round.Settings.Ask;
            return Accept(SetAsk(round, ask));
        }

        var parts = text.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length is 0 or > MostCriteria)
        {
            return ParseOutcomes.Refuse<RoundChange>(SettingText.NameCriteria(MostCriteria));
        }

        Criterion[] criteria = [.. parts.Select(ReadCriterion)];
        if (Array.Find(criteria, IsOutOfRange) is { } bad)
        {
            return ParseOutcomes.Refuse<RoundChange>(SettingText.BadCriterion(bad.Name, LongestCriterion, MostWeight));
        }

        return Accept(SettingChanges.SetAsk(round, AskMode.Criteria, criteria));
    }

    /// <summary>Asking by criteria starts with some that are suggested.</summary>
    public static ChangeOutcome SetAsk(Round round, AskMode ask)
    {
        if (ask != AskMode.Criteria)
        {
            return SettingChanges.SetAsk(round, ask, []);
        }

        var criteria = round.Settings.Criteria;
        return SettingChanges.SetAsk(round, ask, criteria.Count > 0 ? criteria : SettingText.SuggestedCriteria);
    }

    public static bool IsNone(string text) => text.Length == 0 || SettingText.WordsForNone.Contains(text.ToLowerInvariant());

    public static ParseOutcome<RoundChange> Number(
        string text, SettingCaption caption, int least, int most, Func<int, ChangeOutcome> set)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var number) || number < least || number > most)
        {
            return ParseOutcomes.Refuse<RoundChange>(SettingText.WriteNumber(caption, least, most, text));
        }

        return Accept(set(number));
    }

    private static bool IsOutOfRange(Criterion criterion) =>
        criterion.Name.Length is 0 or > LongestCriterion || criterion.Weight is < 1 or > MostWeight;

    private static Criterion ReadCriterion(string text)
    {
        var match = Weighted().Match(text);
        if (!match.Success)
        {
            return new(text, Weight: 1);
        }

        var isWhole = int.TryParse(match.Groups["weight"].Value, CultureInfo.InvariantCulture, out var weight);
        return new(match.Groups["name"].Value, isWhole ? weight : 0);
    }

    [GeneratedRegex(@"^(?<name>.*?)\s*[:=(]\s*(?<weight>-?[\d.]+)\)?$")]
    private static partial Regex Weighted();
}
