using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>
/// A <see cref="SettingParser"/> for each setting about how many topics students have, in which roles and when.
/// </summary>
internal static partial class PlaceSettingParsers
{
    private const int MostDaysAway = 20;

    /// <summary>New roles also say how many topics each student has.</summary>
    public static ParseOutcome<RoundChange> Roles(Round round, string text, Instant now)
    {
        var policy = round.Settings.Policy;
        RoundChange Set(RoleList roles) =>
            SettingChanges.SetPlaces(
                round, roles.Equals(policy.Roles) ? policy : policy with { Roles = roles, TopicsEach = null });

        return UnlessAtOdds(
            SettingParsers.IsNone(text) ? ParseOutcomes.Accept(Set(RoleList.None)) : RoleReader.Read(text).Select(Set));
    }

    public static ParseOutcome<RoundChange> TopicsEach(Round round, string text, Instant now)
    {
        var policy = round.Settings.Policy;
        RoundChange Set(PlaceCount count) =>
            SettingChanges.SetPlaces(round, policy with { TopicsEach = count == policy.Roles.Total() ? null : count });

        var count = SettingParsers.IsNone(text) ? ParseOutcomes.Accept(policy.Roles.Total()) : PlaceCountReader.ReadTotal(text);
        return UnlessAtOdds(count.Select(Set));
    }

    /// <summary>In days or in weeks. With none, a student's topics are merely on different days.</summary>
    public static ParseOutcome<RoundChange> Gap(Round round, string text, Instant now)
    {
        RoundChange Set(int days) => SettingChanges.SetPolicy(round, round.Settings.Policy with { GapDays = days });

        var days = SettingParsers.IsNone(text) ? "1" : text;
        if (DaysOrWeeks().Match(text) is { Success: true } period)
        {
            var number = period.Groups["number"].Success
                ? int.Parse(period.Groups["number"].Value, CultureInfo.InvariantCulture)
                : 1;
            days = $"{number * (period.Groups["weeks"].Success ? 7 : 1)}";
        }

        return SettingParsers.Number(days, SettingText.Gap, 0, CoursePolicy.LongestGap, Set);
    }

    public static ParseOutcome<RoundChange> DaysAway(Round round, string text, Instant now) => SettingParsers.Number(
        SettingParsers.IsNone(text) ? "0" : text,
        SettingText.DaysAway,
        0,
        MostDaysAway,
        days => SettingChanges.SetDaysAway(round, days));

    /// <summary>Refuses a change that leaves settings which do not go together.</summary>
    public static ParseOutcome<RoundChange> UnlessAtOdds(ParseOutcome<RoundChange> outcome)
    {
        var problem = outcome.Readings().Select(change => PlaceSettings.WhyNot(change.Round.Settings.Policy, change.Round.Menu));
        return problem.FirstOrDefault() is { } why ? ParseOutcomes.Refuse<RoundChange>(why) : outcome;
    }

    [GeneratedRegex(@"^(?:(?<number>[0-9]{1,3})|a|one) ?(?:d|days?|(?<weeks>w|weeks?))$", RegexOptions.IgnoreCase)]
    private static partial Regex DaysOrWeeks();
}
